import $t from 'mage/translate';
import Component, { type UiCollection } from 'uiComponent';
import addressConverter from '../model/address-converter';
import quote from '../model/quote';
import stepNavigator from '../model/step-navigator';

interface ShippingInformation extends UiCollection {
  getRows(): { label: string; text: string }[];
  back(): void;
}

/** What the shipping step settled, shown on the payment step. */
export default Component.extend<ShippingInformation>({
  defaults: { template: 'Cerise_Checkout/shipping-information' },

  getRows() {
    const method = quote.shippingMethod();
    if (!method || !stepNavigator.isProcessed('shipping')) return [];
    const contact = { label: $t('Contact'), text: quote.guestEmail };
    return [
      ...(window.checkoutConfig.isCustomerLoggedIn ? [] : [contact]),
      { label: $t('Ship to'), text: addressConverter.describe(quote.shippingAddress() ?? {}) },
      { label: $t('Method'), text: [method.carrier_title, method.method_title].filter(Boolean).join(' - ') },
    ];
  },

  back() {
    stepNavigator.navigateTo('shipping');
  },
});
