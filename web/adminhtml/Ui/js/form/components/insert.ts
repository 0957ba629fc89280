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
    const address = client.withQuery(this.render_url, { ...this.params, ...params, namespace: this.ns });
    const headers = { 'x-requested-with': 'XMLHttpRequest' };
    const response = await fetch(address, { headers }).catch(() => undefined);
    if (response?.ok) {
      this.content(await response.text());
      registry.get(`${this.ns}.${this.ns}`, (inserted) => this.onRender(inserted));
      return;
    }
    const reply: object | undefined = await response?.json().catch(() => undefined);
    this.failure(reply ? client.messagesOf(reply).join(' ') : $t('This could not be loaded.'));
    this.isRendered = false;
  },

  onRender(inserted) {
    this.trigger('render', inserted);
  },

  destroyInserted() {
    this.content('');
    for (const part of registry.filter((other: UiElement) => other.name?.startsWith(`${this.ns}.`))) {
      part.destroy?.();
      registry.remove(part.name);
    }
    this.isRendered = false;
  },
});
