import type { Observable } from 'knockout';
import Component, { type UiCollection } from 'uiComponent';
import formatPrice from '../model/format-price';
import quote from '../model/quote';

interface Sidebar extends UiCollection {
  /** Counts only on a narrow screen. */
  isOpen: Observable<boolean>;
  toggle(): void;
  getGrandTotal(): string;
}

export default Component.extend<Sidebar>({
  defaults: { template: 'Cerise_Checkout/sidebar', isOpen: false },

  initObservable() {
    this._super();
    return this.observe('isOpen');
  },

  toggle() {
    this.isOpen(!this.isOpen());
  },

  getGrandTotal() {
    return formatPrice(quote.totals().grand_total);
  },
});
