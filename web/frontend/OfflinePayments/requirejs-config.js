require.config({
  bundles: { checkout: ['Cerise_OfflinePayments/*'] },
});
