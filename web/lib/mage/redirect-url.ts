import defineWidget, { type Widget } from './widget';

/** @api */
export interface RedirectUrl extends Widget<{ event: string; url: string }> {
  _onEvent(): void;
}

/** Goes to `url`, or else to the element's value. @api */
export default defineWidget<RedirectUrl>('redirectUrl', {
  options: { event: 'click', url: '' },

  _create() {
    this._on({ [this.options.event]: () => this._onEvent() });
  },

  _onEvent() {
    const address = this.options.url || String(this.element.val() ?? '');
    const target = new URL(address, location.href);
    if (address && /^https?:$/.test(target.protocol)) location.assign(target);
  },
});
