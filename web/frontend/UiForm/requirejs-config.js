require.config({
  bundles: {
    validation: ['Cerise_Ui/js/lib/validation/*'],
    checkout: ['Cerise_Ui/js/form/*'],
  },
});
