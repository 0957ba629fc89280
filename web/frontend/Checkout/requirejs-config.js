require.config({
  bundles: {
    storefront: ['Cerise_Checkout/js/minicart-toggle'],
    ui: ['Cerise_Checkout/js/view/minicart', 'Cerise_Checkout/template/minicart/*'],
    cart: [
      'Cerise_Checkout/js/shopping-cart',
      'Cerise_Checkout/js/order-placed',
      'Cerise_Checkout/js/checkout-data',
    ],
    checkout: [
      'Cerise_Checkout/*',
      'Cerise_Catalog/js/price-utils',
      'Cerise_Ui/templates/form/*',
      'Cerise_Ui/templates/group/*',
    ],
  },
});
