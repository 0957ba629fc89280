import type { Observable } from 'knockout';
import Component, { type UiCollection } from 'uiComponent';
import quote from 'Cerise_Checkout/js/model/quote';
import $t from 'mage/translate';
import cancelCoupon from '../../action/cancel-coupon';
import setCouponCode from '../../action/set-coupon-code';
import messages from '../../model/payment/discount-messages';

/** @api */
export interface Discount extends UiCollection {
  couponCode: Observable<string>;
  isApplied(): boolean;
  getError(): string;
  submit(): void;
}

function appliedCode(): string {
  return (quote.totals() as { coupon_code?: string }).coupon_code ?? '';
}

export default Component.extend<Discount>({
  defaults: { template: 'Cerise_SalesRule/payment/discount', couponCode: '' },

  initObservable() {
    this._super();
    this.observe('couponCode');
    let known = appliedCode();
    this.couponCode(known);
    quote.totals.subscribe(() => {
      if (appliedCode() === known) return;
      known = appliedCode();
      this.couponCode(known);
    });
    return this;
  },

  isApplied() {
    return appliedCode() !== '';
  },

  getError() {
    return messages.getErrorMessages()().join(' ');
  },

  submit() {
    const code = this.couponCode().trim();
    if (this.isApplied()) cancelCoupon();
    else if (code) setCouponCode(code);
    else messages.addErrorMessage({ message: $t('Enter a coupon code.') });
  },
});
