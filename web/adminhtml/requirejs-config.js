require.config({
  bundles: { admin: ['*', 'knockout', 'underscore'] },
});
