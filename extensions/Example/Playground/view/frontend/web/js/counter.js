define(['uiComponent'], function (Component) {
  return Component.extend({
    defaults: { template: 'Example_Playground/counter', step: 1, count: 0, tracks: { count: true } },

    add() {
      this.count += this.step;
    },
  });
});
