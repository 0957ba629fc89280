require.config({
  bundles: { storefront: ['Cerise_RecentlyViewed/js/*'] },
});
