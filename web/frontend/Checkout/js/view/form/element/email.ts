import Abstract, { type Field } from 'Cerise_Ui/js/form/element/abstract';
import $t from 'mage/translate';
import checkoutData from '../../../checkout-data';
import additionalValidators from '../../../model/payment/additional-validators';
import quote from '../../../model/quote';

export interface Email extends Field {
  /** The copy in the payment step, which shows only where there is no shipping step. */
  isForVirtualCart: boolean;
  signInUrl: string;
  /** Shown in the field's place to a customer. */
  accountEmail: string | undefined;
}

export default Abstract.extend<Email>({
  defaults: {
    template: 'Cerise_Checkout/form/element/email',
    inputName: 'username',
    inputType: 'email',
    autocomplete: 'email',
    isForVirtualCart: false,
    validation: { 'required-entry': true, 'validate-email': true },
    links: { value: '' },
  },

  initialize() {
    this._super();
    this.label ||= $t('Email');
    const { isCustomerLoggedIn, customerData, signInUrl } = window.checkoutConfig;
    const isInUse = this.isForVirtualCart === quote.isVirtual();
    this.signInUrl = signInUrl;
    this.accountEmail = isInUse ? customerData?.email : undefined;
    this.setVisible(isInUse && !isCustomerLoggedIn);
    if (this.isForVirtualCart) {
      additionalValidators.registerValidator({ validate: () => this.validate().valid });
    }
    return this;
  },

  getInitialValue() {
    return quote.guestEmail;
  },

  onUpdate() {
    this._super();
    quote.guestEmail = String(this.value()).trim();
    checkoutData.setInputFieldEmailValue(quote.guestEmail);
  },
});
