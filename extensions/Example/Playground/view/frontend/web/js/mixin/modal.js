define(['jquery'], function ($) {
  return function (modal) {
    return $.widget('mage.modal', modal, {
      options: { closeQuestion: '' },

      closeModal() {
        const { closeQuestion } = this.options;
        return closeQuestion && !window.confirm(closeQuestion) ? this.element : this._super();
      },
    });
  };
});
