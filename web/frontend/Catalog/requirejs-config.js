require.config({
  map: {
    '*': {
      catalogAddToCart: 'Cerise_Catalog/js/catalog-add-to-cart',
      productListToolbarForm: 'Cerise_Catalog/js/product/list/toolbar',
    },
  },
  bundles: { storefront: ['Cerise_Catalog/js/*'] },
});
