require.config({
  bundles: { storefront: ['Cerise_LayeredNavigation/js/*'] },
});
