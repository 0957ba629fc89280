import $t from 'mage/translate';
import replaceArea, { takeSnapshot } from './replace-area';

type Params = Record<string, string>;

export interface OrderConfig {
  baseUrl: string;
  quoteId: number;
}

/** The order form's link to the server. A page has one, as `window.order`. @api */
export default class AdminOrder {
  private queue: Promise<unknown> = Promise.resolve();
  private waiting = 0;
  private isSubmitting = false;

  constructor(
    readonly form: HTMLFormElement,
    private readonly config: OrderConfig,
  ) {}

  /** Saves the form and redraws the areas. It resolves to whether the server answered with them. */
  loadArea(areas: readonly string[] = ['data'], params: Params = {}): Promise<boolean> {
    return this.enqueue(`loadBlock/block/${areas.join(',')}`, params);
  }

  /** Places the order at the total that is on show now, whatever changes are still on their way. */
  async submit(): Promise<void> {
    if (this.isSubmitting) return;
    this.isSubmitting = true;
    const shownTotal = String(new FormData(this.form).get('expected_total'));
    const wasRefused = await this.enqueue('save', { expected_total: shownTotal });
    this.isSubmitting = false;
    if (!wasRefused) return;
    const fault = this.form.querySelector<HTMLElement>('[aria-invalid=true]');
    (fault ?? document.getElementById('order-message'))?.focus();
  }

  async discard(): Promise<void> {
    await this.enqueue('cancel', {});
  }

  /** One request at a time, so that each carries the form as the one before left it. */
  private enqueue(action: string, params: Params): Promise<boolean> {
    this.waiting += 1;
    this.form.ariaBusy = 'true';
    const result = this.queue
      .then(() => this.send(action, params))
      .catch(() => this.fail($t('The server did not answer. Your entries are still here: try again.')))
      .finally(() => (this.form.ariaBusy = String(--this.waiting > 0)));
    this.queue = result;
    return result;
  }

  private async send(action: string, params: Params): Promise<boolean> {
    const sent = takeSnapshot(this.form);
    const body = new URLSearchParams(new FormData(this.form) as unknown as Params);
    for (const [name, value] of Object.entries(params)) body.set(name, value);
    const address = `${this.config.baseUrl}/${action}/quote_id/${this.config.quoteId}`;
    const response = await fetch(address, { method: 'POST', body, headers: { accept: 'application/json' } });
    const { redirect, message, ...areas } = (await response.json()) as Record<string, string>;
    if (message) return this.fail(message);

    this.fail('');
    if (redirect) {
      location.assign(redirect);
      return false;
    }
    for (const [name, html] of Object.entries(areas)) {
      const area = document.getElementById(`order-${name}`);
      if (area) replaceArea(area, html, sent);
    }
    return true;
  }

  private fail(message: string): false {
    const banner = document.getElementById('order-failure');
    if (banner) Object.assign(banner, { textContent: message, hidden: message === '' });
    return false;
  }
}
