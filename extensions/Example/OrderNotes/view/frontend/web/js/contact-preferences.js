define([
  'uiComponent',
  'mage/storage',
  'Magento_Checkout/js/model/error-processor',
  'Magento_Customer/js/customer-data',
], function (Component, storage, errorProcessor, customerData) {
  const section = customerData.get('example-contact');

  return Component.extend({
    defaults: { template: 'Example_OrderNotes/contact-preferences', channels: [], chosen: [] },

    initialize() {
      this._super();
      this.saving = Promise.resolve();
      this.read(section());
      // Only until the boxes are there: a later answer may be older than what the shopper has ticked since.
      section.subscribe((data) => this.channels().length === 0 && this.read(data));
      return this;
    },

    initObservable() {
      return this._super().observe('channels chosen');
    },

    /** A guest has no preferences, and sees nothing. */
    read({ preferences = [] }) {
      this.chosen(preferences.filter((one) => one.isChosen).map((one) => one.value));
      this.channels(preferences);
    },

    /** One request after another, so that the last tick is the one that counts. */
    save() {
      this.saving = this.saving
        .then(() => storage.post('preferences/contact/save', JSON.stringify({ channels: this.chosen() })))
        .catch((failure) => errorProcessor.process(failure));
    },
  });
});
