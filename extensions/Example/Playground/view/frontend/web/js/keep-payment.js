define([
  'uiComponent',
  'Magento_Checkout/js/action/set-payment-information',
  'Magento_Checkout/js/model/quote',
], function (Component, setPaymentInformation, quote) {
  return Component.extend({
    defaults: { template: 'Example_Playground/keep-payment' },

    hasMethod() {
      return Boolean(quote.paymentMethod());
    },

    keep() {
      setPaymentInformation(undefined, quote.paymentMethod());
    },
  });
});
