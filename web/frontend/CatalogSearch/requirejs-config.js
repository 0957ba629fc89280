require.config({
  map: { '*': { quickSearch: 'Cerise_CatalogSearch/js/form-mini' } },
  bundles: { storefront: ['Cerise_CatalogSearch/js/form-mini'] },
});
