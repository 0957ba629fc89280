define(['jquery'], function ($) {
  return function (accordion) {
    return $.widget('mage.accordion', accordion, {
      options: { openAll: '' },

      _create() {
        this._super();
        this._on($(this.options.openAll), { click: () => this.activate() });
      },
    });
  };
});
