var config = {
  config: {
    mixins: {
      'Example_Playground/js/hello': { 'Example_Playground/js/mixin/shout': true },
      'mage/accordion': { 'Example_Playground/js/mixin/accordion': true },
      'Magento_Ui/js/modal/modal': { 'Example_Playground/js/mixin/modal': true },
      'Magento_Swatches/js/swatch-renderer': { 'Example_Playground/js/mixin/swatch-renderer': true },
      'Magento_Checkout/js/model/step-navigator': { 'Example_Playground/js/mixin/step-navigator': true },
      'Magento_Checkout/js/action/set-payment-information': {
        'Example_Playground/js/mixin/set-payment-information': true,
      },
    },
  },
};
