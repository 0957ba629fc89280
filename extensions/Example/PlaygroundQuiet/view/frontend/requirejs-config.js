var config = {
  config: {
    mixins: {
      'Example_Playground/js/hello': { 'Example_Playground/js/mixin/shout': false },
    },
  },
};
