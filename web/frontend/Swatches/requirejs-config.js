require.config({
  bundles: { storefront: ['Cerise_Swatches/js/*'] },
});
