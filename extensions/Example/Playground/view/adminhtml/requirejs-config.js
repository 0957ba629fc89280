var config = {
  config: {
    mixins: {
      'Magento_Ui/js/grid/controls/columns': { 'Example_Playground/js/mixin/columns': true },
    },
  },
};
