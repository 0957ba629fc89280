const MIN_LENGTH = 2;
const PAUSE_MS = 150;

/** Makes the search field a combobox. The focus stays in the field while the arrow keys move through the list. */
export default class Suggestions {
  private readonly panel: HTMLElement;
  private request?: AbortController;
  private timer?: number;

  constructor(
    private readonly url: string,
    private readonly form: HTMLFormElement,
    private readonly input: HTMLInputElement,
  ) {
    this.panel = form.querySelector('.search-autocomplete') ?? form;
    // A search field may not have the role.
    input.type = 'text';
    input.enterKeyHint = 'search';
    input.setAttribute('role', 'combobox');
    input.setAttribute('aria-autocomplete', 'list');
    input.setAttribute('aria-controls', 'search_suggestions');
    this.close();

    input.addEventListener('input', () => this.loadSoon());
    input.addEventListener('keydown', (event) => this.onKey(event));
    input.addEventListener('blur', () => this.close());
    // Pressing a suggestion must not blur the field, which would close the list before the click.
    this.panel.addEventListener('mousedown', (event) => event.preventDefault());
    if (input.value !== input.defaultValue) this.loadSoon();
  }

  private loadSoon(): void {
    this.cancel();
    this.choose(undefined);
    if (this.input.value.trim().length < MIN_LENGTH) this.close();
    else this.timer = window.setTimeout(() => void this.load(), PAUSE_MS);
  }

  private async load(): Promise<void> {
    const { signal } = (this.request = new AbortController());
    const query = new URLSearchParams({ q: this.input.value.trim() });
    this.form.classList.add('is-loading');
    try {
      const response = await fetch(`${this.url}?${query}`, { signal });
      if (!response.ok) throw new Error(response.statusText);
      this.panel.innerHTML = await response.text();
      this.form.classList.remove('is-loading');
      this.setOpen(true);
    } catch {
      // The form still searches without suggestions.
      if (!signal.aborted) this.close();
    }
  }

  private onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const options = this.options();
    const chosen = options.find((option) => option.ariaSelected === 'true');
    if (event.key === 'Enter' && chosen) chosen.click();
    else if (event.key === 'Escape' && !this.panel.hidden) this.close();
    else if (event.key === 'ArrowDown' && this.panel.hidden) this.loadSoon();
    else if (event.key === 'ArrowDown') this.choose(options[chosen ? options.indexOf(chosen) + 1 : 0]);
    else if (event.key === 'ArrowUp') {
      this.choose(chosen ? options[options.indexOf(chosen) - 1] : options.at(-1));
    } else return;
    event.preventDefault();
  }

  private options(): HTMLElement[] {
    return this.panel.hidden ? [] : [...this.panel.querySelectorAll<HTMLElement>('[role=option]')];
  }

  private choose(chosen: HTMLElement | undefined): void {
    for (const option of this.options()) option.ariaSelected = String(option === chosen);
    if (chosen) this.input.setAttribute('aria-activedescendant', chosen.id);
    else this.input.removeAttribute('aria-activedescendant');
    chosen?.scrollIntoView({ block: 'nearest' });
  }

  private setOpen(isOpen: boolean): void {
    this.panel.hidden = !isOpen;
    this.input.setAttribute('aria-expanded', String(isOpen));
    const summary = this.panel.querySelector('[role=listbox]')?.ariaLabel ?? '';
    this.form.querySelector('[aria-live]')?.replaceChildren(isOpen ? summary : '');
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.request?.abort();
    this.form.classList.remove('is-loading');
  }

  private close(): void {
    this.cancel();
    this.choose(undefined);
    this.setOpen(false);
  }
}
