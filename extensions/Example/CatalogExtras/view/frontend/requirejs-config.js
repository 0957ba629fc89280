// In the bundle that a product page loads anyway, the countdown costs no request.
var config = {
  bundles: { storefront: ['Example_CatalogExtras/js/*'] },
};
