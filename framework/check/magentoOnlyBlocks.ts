/** Blocks of Magento's stock storefront that have no counterpart. Many themes remove them. */
export const MAGENTO_ONLY_BLOCKS: ReadonlySet<string> = new Set([
  'advanced-search-link',
  'authentication-popup',
  'catalog-search-advanced-link',
  'catalog.compare.sidebar',
  'catalog.navigation.renderer',
  'category.product.addto.compare',
  'category.product.addto.wishlist',
  'checkout.cart.methods.multishipping',
  'checkout.success.print.button',
  'customer-account-navigation-billing-agreements-link',
  'customer-account-navigation-my-credit-cards-link',
  'privacy-policy-link',
  'product.price.render.default',
  'sale.reorder.sidebar',
  'search-term-popular-link',
  'wishlist_sidebar',
]);
