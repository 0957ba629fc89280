import ko, { type Observable } from 'knockout';
import additionalValidators from 'Cerise_Checkout/js/model/payment/additional-validators';
import Component, { type UiCollection } from 'uiComponent';
import agreements from '../model/agreements';

type Agreement = (typeof agreements)[number];

interface CheckoutAgreements extends UiCollection {
  agreements: Agreement[];
  showsErrors: Observable<boolean>;
  isAtFault(agreement: Agreement): boolean;
  validate(hideError?: boolean): boolean;
}

function isOpen({ needsTick, isTicked }: Agreement): boolean {
  return needsTick && !isTicked();
}

export default Component.extend<CheckoutAgreements>({
  defaults: { template: 'Cerise_CheckoutAgreements/checkout/checkout-agreements' },

  initialize() {
    this._super();
    this.agreements = agreements;
    this.showsErrors = ko.observable(false);
    additionalValidators.registerValidator(this);
    return this;
  },

  isAtFault(agreement) {
    return this.showsErrors() && isOpen(agreement);
  },

  validate(hideError) {
    this.showsErrors(!hideError);
    return !agreements.some(isOpen);
  },
});
