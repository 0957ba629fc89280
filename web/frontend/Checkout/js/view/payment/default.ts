import ko, { type Observable, type PureComputed } from 'knockout';
import messageList from 'Cerise_Ui/js/model/messageList';
import type { Messages } from 'Cerise_Ui/js/model/messages';
import type { StorageRequest } from 'mage/storage';
import Component, { type UiCollection } from 'uiComponent';
import placeOrderAction from '../../action/place-order';
import redirectOnSuccess from '../../action/redirect-on-success';
import selectPaymentMethod from '../../action/select-payment-method';
import focus from '../../model/focus';
import fullScreenLoader from '../../model/full-screen-loader';
import additionalValidators from '../../model/payment/additional-validators';
import methodList from '../../model/payment/method-list';
import quote from '../../model/quote';
import type { PaymentData, PaymentOffer } from '../../types';

/** One payment method. Extend it and set `formTemplate` to ask for more than a choice. @api */
export interface PaymentRenderer extends UiCollection {
  item: PaymentOffer;
  component: string;
  formTemplate: string;
  messageContainer: Messages;
  redirectAfterPlaceOrder: boolean;
  isPlaceOrderActionAllowed: Observable<boolean>;
  /** The code of the chosen method. */
  isChecked: PureComputed<string | null>;
  isRadioButtonVisible(): boolean;
  getCode(): string;
  getTitle(): string;
  getInstructions(): string;
  getData(): PaymentData;
  getBillingAddressFormName(): string;
  selectPaymentMethod(): boolean;
  validate(): boolean;
  placeOrder(data?: unknown, event?: Event): boolean;
  getPlaceOrderDeferredObject(): StorageRequest<string>;
  afterPlaceOrder(): void;
}

export default Component.extend<PaymentRenderer>({
  defaults: {
    template: 'Cerise_Checkout/payment/default',
    formTemplate: '',
    redirectAfterPlaceOrder: true,
    isPlaceOrderActionAllowed: true,
  },

  initObservable() {
    this._super();
    this.messageContainer = messageList;
    this.isChecked = ko.pureComputed(() => quote.paymentMethod()?.method ?? null);
    return this.observe('isPlaceOrderActionAllowed');
  },

  isRadioButtonVisible() {
    return methodList().length > 1;
  },

  getCode() {
    return this.item.method;
  },

  getTitle() {
    return this.item.title;
  },

  getInstructions() {
    return window.checkoutConfig.payment.instructions[this.getCode()] ?? '';
  },

  getData() {
    return { method: this.getCode(), po_number: null, additional_data: null };
  },

  getBillingAddressFormName() {
    return `billing-address-form-${this.getCode()}`;
  },

  selectPaymentMethod() {
    selectPaymentMethod(this.getData());
    return true;
  },

  validate() {
    return true;
  },

  placeOrder(_data, event) {
    event?.preventDefault();
    if (!this.isPlaceOrderActionAllowed() || fullScreenLoader.isLoading()) return false;
    if ([this.validate(), additionalValidators.validate()].includes(false)) {
      focus.firstInvalidField();
      return false;
    }

    this.isPlaceOrderActionAllowed(false);
    this.getPlaceOrderDeferredObject()
      .done(() => {
        const paymentPage = window.checkoutConfig.payment.redirectUrls[this.getCode()];
        if (paymentPage) redirectOnSuccess.redirectUrl = paymentPage;
        this.afterPlaceOrder();
        if (this.redirectAfterPlaceOrder) redirectOnSuccess.execute();
      })
      .always(() => this.isPlaceOrderActionAllowed(true));
    return true;
  },

  getPlaceOrderDeferredObject() {
    return placeOrderAction(this.getData(), this.messageContainer);
  },

  afterPlaceOrder() {},
});
