import type { Observable } from 'knockout';
import $t from 'mage/translate';
import Element, { type UiElement } from 'uiElement';
import registry from 'uiRegistry';
import client from '../client';

/** Loads another UI component, the one named `ns`, into a form. @api */
export interface Insert extends UiElement {
  render_url: string;
  /** Loads it when it is first shown. Otherwise something must call `render`. */
  autoRender: boolean;
  params: Record<string, string | number>;
  content: Observable<string>;
  failure: Observable<string>;
  isRendered: boolean;
  onShown(): void;
  render(params?: Insert['params']): Promise<void>;
  /** Runs when the inserted component exists. */
  onRender(inserted: UiElement): void;
  /** Lets `render` load it afresh. */
  destroyInserted(): void;
}

/** The markup of a UI component. @throws Error whose message can be shown as it is. */
export async function fetchComponent(url: string, query: Insert['params']): Promise<string> {
  const headers = { 'x-requested-with': 'XMLHttpRequest' };
  const response = await fetch(client.withQuery(url, query), { headers }).catch(() => undefined);
  if (response?.ok) return response.text();
  const reply: object | undefined = await response?.json().catch(() => undefined);
  throw new Error(reply ? client.messagesOf(reply).join(' ') : $t('This could not be loaded.'));
}

export function destroyComponent(namespace: string): void {
  for (const part of registry.filter((other: UiElement) => other.name?.startsWith(`${namespace}.`))) {
    part.destroy?.();
    registry.remove(part.name);
  }
}

export default Element.extend<Insert>({
  defaults: {
    template: 'ui/form/insert',
    render_url: 'mui/index/render',
    autoRender: false,
    params: {},
    content: '',
    failure: '',
    isRendered: false,
  },

  initObservable() {
    this._super();
    return this.observe('content failure');
  },

  onShown() {
    if (this.autoRender) void this.render();
  },

  async render(params = {}) {
    if (this.isRendered) return;
    this.isRendered = true;
    this.failure('');
    try {
      this.content(await fetchComponent(this.render_url, { ...this.params, ...params, namespace: this.ns }));
    } catch (error) {
      this.failure((error as Error).message);
      this.isRendered = false;
      return;
    }
    registry.get(`${this.ns}.${this.ns}`, (inserted) => this.onRender(inserted));
  },

  onRender(inserted) {
    this.trigger('render', inserted);
  },

  destroyInserted() {
    this.content('');
    destroyComponent(this.ns);
    this.isRendered = false;
  },
});
