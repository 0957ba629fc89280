import type { Observable } from 'knockout';
import customerData, { type SectionObservable } from 'Cerise_Customer/js/customer-data';
import storage, { type StorageFailure } from 'mage/storage';
import $t from 'mage/translate';
import url from 'mage/url';
import Component, { type UiCollection } from 'uiComponent';
import type { CartSection, CartSectionItem } from '../types';

/** The drawer's content. Children print in the regions `subtotalContainer`, `extraInfo` and `promotion`. @api */
export interface Minicart extends UiCollection {
  cart: SectionObservable<Partial<CartSection>>;
  isLoading: Observable<boolean>;
  error: Observable<string>;
  shoppingCartUrl: string;
  checkoutUrl: string;
  getCartItems(): CartSectionItem[];
  getCartParam<Name extends keyof CartSection>(name: Name): CartSection[Name] | undefined;
  /** A quantity of 0 removes the item. */
  setQty(item: CartSectionItem, qty: number | string): Promise<void>;
}

/** The list is drawn afresh after each change, which would drop the keyboard's place in it. */
function restoreFocus(id: string | undefined): void {
  const drawer = document.querySelector('.block-minicart');
  if (drawer?.contains(document.activeElement)) return;
  ((id && document.getElementById(id)) || drawer?.querySelector('button'))?.focus();
}

export default Component.extend<Minicart>({
  defaults: { template: 'Cerise_Checkout/minicart/content', isLoading: false, error: '' },

  initObservable() {
    this._super();
    this.cart = customerData.get<CartSection>('cart');
    this.shoppingCartUrl = url.build('checkout/cart');
    this.checkoutUrl = url.build('checkout');
    document.addEventListener('ajax:addToCart', () => this.error(''));
    return this.observe('isLoading error');
  },

  getCartItems() {
    return this.cart().items ?? [];
  },

  getCartParam(name) {
    return this.cart()[name];
  },

  async setQty(item, qty) {
    if (this.isLoading()) return;
    const focusedId = document.activeElement?.id;
    const action = qty === 0 ? 'removeItem' : 'updateItemQty';
    this.isLoading(true);
    this.error('');
    try {
      await storage.post(
        `checkout/sidebar/${action}`,
        JSON.stringify({ item_id: item.item_id, item_qty: qty }),
      );
    } catch (failure) {
      const refusal = (failure as StorageFailure).responseJSON as { message?: string } | undefined;
      this.error(
        refusal?.message ?? $t('The shop could not be reached. Check your connection and try again.'),
      );
    }
    await customerData.reload(['cart']).catch(() => undefined);
    this.isLoading(false);
    restoreFocus(focusedId);
  },
});
