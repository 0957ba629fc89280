require.config({
  bundles: { storefront: ['Cerise_Theme/js/*'] },
});
