require.config({
  config: {
    mixins: {
      'Cerise_Checkout/js/model/payment/payload': {
        'Cerise_CheckoutAgreements/js/model/payload-mixin': true,
      },
    },
  },
});
