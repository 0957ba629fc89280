require.config({
  bundles: {
    ui: [
      'knockout',
      'mage/utils/*',
      'Cerise_Ui/js/core/*',
      'Cerise_Ui/js/lib/core/*',
      'Cerise_Ui/js/lib/knockout/*',
      'Cerise_Ui/js/lib/registry/*',
      'Cerise_Ui/js/model/*',
      'Cerise_Ui/templates/collection.html',
    ],
    modal: ['Cerise_Ui/js/modal/*'],
  },
});
