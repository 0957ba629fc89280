require.config({
  config: {
    mixins: { knockout: { 'Cerise_Customer/js/section/knockout-mixin': true } },
  },
  bundles: {
    boot: ['Cerise_Customer/js/customer-data', 'Cerise_Customer/js/section/*'],
    storefront: ['Cerise_Customer/js/view/messages'],
  },
});
