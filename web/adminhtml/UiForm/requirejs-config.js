require.config({
  map: {
    '*': {
      button: 'Cerise_Ui/js/form/button',
      buttonAdapter: 'Cerise_Ui/js/form/button-adapter',
    },
  },
});
