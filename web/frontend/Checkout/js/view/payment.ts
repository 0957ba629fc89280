import type { Observable } from 'knockout';
import $t from 'mage/translate';
import Component, { type UiCollection } from 'uiComponent';
import formatPrice from '../model/format-price';
import fullScreenLoader from '../model/full-screen-loader';
import methodList from '../model/payment/method-list';
import quote from '../model/quote';
import stepNavigator from '../model/step-navigator';
import type { PaymentList } from './payment/list';

/** The payment step. @api */
export interface Payment extends UiCollection {
  isVisible: Observable<boolean>;
  isBusy(): boolean;
  isPaymentMethodsAvailable(): boolean;
  getButtonLabel(): string;
  getGrandTotal(): string;
  getBackLabel(): string;
  back(): void;
  placeOrder(): void;
}

export default Component.extend<Payment>({
  defaults: { template: 'Cerise_Checkout/payment', isVisible: false },

  initialize() {
    this._super();
    this.isBusy = fullScreenLoader.isLoading;
    stepNavigator.registerStep('payment', null, $t('Payment'), this.isVisible, () => undefined, 20);
    return this;
  },

  initObservable() {
    this._super();
    return this.observe('isVisible');
  },

  isPaymentMethodsAvailable() {
    return methodList().length > 0;
  },

  getButtonLabel() {
    const isPaidElsewhere = window.checkoutConfig.payment.redirectUrls[quote.paymentMethod()?.method ?? ''];
    return isPaidElsewhere ? $t('Continue to pay') : $t('Place order');
  },

  getGrandTotal() {
    return formatPrice(quote.totals().grand_total);
  },

  getBackLabel() {
    const previous = stepNavigator.neighbourOf('payment', -1);
    if (!previous) return $t('Return to cart');
    return previous.code === 'shipping' ? $t('Return to shipping') : $t('Back');
  },

  back() {
    const previous = stepNavigator.neighbourOf('payment', -1);
    if (previous) stepNavigator.navigateTo(previous.code);
    else location.assign(window.checkoutConfig.cartUrl);
  },

  placeOrder() {
    this.getChild<PaymentList>('payments-list')?.getSelectedRenderer()?.placeOrder();
  },
});
