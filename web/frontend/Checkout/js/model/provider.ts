import Element, { type UiElement } from 'uiElement';
import checkoutData from '../checkout-data';
import type { Address, AddressForm } from '../types';
import addressConverter from './address-converter';

/** `checkoutProvider`: holds what the address forms show. @api */
export interface CheckoutProvider extends UiElement {
  /** Has every field whose `customScope` this is check itself. */
  validate(scope: string): boolean;
}

function initialForm(typed: AddressForm | undefined, saved: Address | null): AddressForm {
  const form = typed ?? addressConverter.quoteAddressToFormAddressData(saved ?? {});
  const isOffered = addressConverter.countryOf(form['country_id']);
  return { ...form, country_id: isOffered ? form['country_id'] : window.checkoutConfig.defaultCountryId };
}

export default Element.extend<CheckoutProvider>({
  initialize() {
    this._super();
    const { newAddressData, shippingAddressFromData, billingAddressFromData } = window.checkoutConfig;
    const shipping = newAddressData ?? shippingAddressFromData;
    const billing = billingAddressFromData?.['customerAddressId'] ? null : billingAddressFromData;
    this.set('shippingAddress', initialForm(checkoutData.getShippingAddressFromData(), shipping));
    this.set('billingAddressshared', initialForm(checkoutData.getBillingAddressFromData(), billing));
    this.on('shippingAddress', () => checkoutData.setShippingAddressFromData(this.get('shippingAddress')));
    this.on('billingAddressshared', () =>
      checkoutData.setBillingAddressFromData(this.get('billingAddressshared')),
    );
    return this;
  },

  validate(scope) {
    this.set('params.invalid', false);
    this.trigger(`${scope}.data.validate`);
    return !this.get('params.invalid');
  },
});
