define([
  'uiComponent',
  'mage/translate',
  'Magento_Checkout/js/model/request',
  'Magento_Checkout/js/model/step-navigator',
], function (Component, $t, request, stepNavigator) {
  const BETWEEN_SHIPPING_AND_PAYMENT = 15;

  return Component.extend({
    defaults: { template: 'Example_OrderNotes/note-step', isVisible: false, note: '' },

    initialize() {
      this._super();
      // Not in `defaults`, where a `${ }` in the shopper's text would be evaluated.
      this.note(window.checkoutConfig.exampleOrderNote.text);
      this.maxLength = window.checkoutConfig.exampleOrderNote.maxLength;
      stepNavigator.registerStep(
        'note',
        null,
        $t('Note'),
        this.isVisible,
        () => {},
        BETWEEN_SHIPPING_AND_PAYMENT,
      );
      return this;
    },

    initObservable() {
      return this._super().observe('isVisible note');
    },

    save() {
      request('order-note', { note: this.note() }).done(() => this.isVisible() && stepNavigator.next());
    },
  });
});
