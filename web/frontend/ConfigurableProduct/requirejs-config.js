require.config({
  bundles: { storefront: ['Cerise_ConfigurableProduct/js/*'] },
});
