import type { Observable } from 'knockout';
import Component, { type PaymentRenderer } from 'Cerise_Checkout/js/view/payment/default';

interface PurchaseOrder extends PaymentRenderer {
  purchaseOrderNumber: Observable<string>;
  wasValidated: Observable<boolean>;
  isNumberMissing(): boolean;
}

export default Component.extend<PurchaseOrder>({
  defaults: {
    formTemplate: 'Cerise_OfflinePayments/payment/purchaseorder-form',
    purchaseOrderNumber: '',
    wasValidated: false,
  },

  initObservable() {
    this._super();
    return this.observe('purchaseOrderNumber wasValidated');
  },

  isNumberMissing() {
    return this.wasValidated() && this.purchaseOrderNumber().trim() === '';
  },

  getData() {
    return { method: this.getCode(), po_number: this.purchaseOrderNumber(), additional_data: null };
  },

  validate() {
    this.wasValidated(true);
    return !this.isNumberMissing();
  },
});
