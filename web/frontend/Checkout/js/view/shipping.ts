import ko, { type Observable, type ObservableArray } from 'knockout';
import $t from 'mage/translate';
import Component, { type UiCollection } from 'uiComponent';
import setShippingInformation from '../action/set-shipping-information';
import checkoutData from '../checkout-data';
import { AddressChoice } from '../model/address-choice';
import focus from '../model/focus';
import formatPrice from '../model/format-price';
import fullScreenLoader from '../model/full-screen-loader';
import type { CheckoutProvider } from '../model/provider';
import quote from '../model/quote';
import shippingService from '../model/shipping-service';
import stepNavigator from '../model/step-navigator';
import type { ShippingMethod } from '../types';
import type { Email } from './form/element/email';

const TYPING_PAUSE_MS = 300;

/** The shipping step. @api */
export interface Shipping extends UiCollection {
  source: CheckoutProvider;
  visible: Observable<boolean>;
  /** False hides the address form, for an address book that sets `quote.shippingAddress` itself. */
  isFormInline: Observable<boolean>;
  addressChoice: AddressChoice;
  errorValidationMessage: Observable<string>;
  rates: ObservableArray<ShippingMethod>;
  isLoading: Observable<boolean>;
  isBusy(): boolean;
  cartUrl: string;
  watchAddress(): void;
  readForm(): void;
  isSelected(rate: ShippingMethod): boolean;
  selectShippingMethod(rate: ShippingMethod): boolean;
  getRatePrice(rate: ShippingMethod): string;
  getButtonLabel(): string;
  validateShippingInformation(): boolean;
  setShippingInformation(): Promise<void>;
}

export default Component.extend<Shipping>({
  defaults: {
    template: 'Cerise_Checkout/shipping',
    visible: false,
    isFormInline: true,
    errorValidationMessage: '',
  },

  initialize() {
    this._super();
    this.rates = shippingService.getShippingRates();
    this.isLoading = shippingService.isLoading;
    this.isBusy = fullScreenLoader.isLoading;
    this.cartUrl = window.checkoutConfig.cartUrl;
    this.addressChoice = new AddressChoice('shipping', checkoutData.getShippingAddressFromData());
    if (quote.isVirtual()) return this;
    stepNavigator.registerStep('shipping', null, $t('Shipping'), this.visible, () => undefined, 10);
    this.watchAddress();
    return this;
  },

  initObservable() {
    this._super();
    return this.observe('visible isFormInline errorValidationMessage');
  },

  /** While the step is open, the quote follows the form, and the rates follow the quote's destination. */
  watchAddress() {
    this.source.on('shippingAddress', () => this.readForm());
    this.visible.subscribe(() => this.readForm());
    this.addressChoice.onChange(() => this.readForm());
    this.readForm();

    const destination = ko
      .pureComputed(
        () => this.visible() && JSON.stringify(shippingService.destinationOf(quote.shippingAddress() ?? {})),
      )
      .extend({ rateLimit: { timeout: TYPING_PAUSE_MS, method: 'notifyWhenChangesStop' } });
    const estimate = (): void => {
      if (this.visible() && !this.isBusy()) void shippingService.estimate(quote.shippingAddress() ?? {});
    };
    destination.subscribe(estimate);
    estimate();
  },

  readForm() {
    if (!this.visible() || !this.isFormInline()) return;
    quote.shippingAddress(this.addressChoice.address(this.source.get('shippingAddress')));
  },

  isSelected(rate) {
    return shippingService.codeOf(rate) === shippingService.codeOf(quote.shippingMethod());
  },

  selectShippingMethod(rate) {
    this.errorValidationMessage('');
    shippingService.select(rate);
    return true;
  },

  getRatePrice(rate) {
    const price = quote.totals().shows_rates_incl_tax ? rate.price_incl_tax : rate.price_excl_tax;
    return price === 0 ? $t('Free') : formatPrice(price);
  },

  getButtonLabel() {
    const next = stepNavigator.neighbourOf('shipping', 1);
    return next && next.code !== 'payment' ? $t('Continue') : $t('Continue to payment');
  },

  validateShippingInformation() {
    const isEmailValid = this.getChild<Email>('customer-email')?.validate().valid ?? true;
    const isTyped = this.isFormInline() && this.addressChoice.isNew();
    const isAddressValid = !isTyped || this.source.validate('shippingAddress');
    if (!isEmailValid || !isAddressValid) {
      focus.firstInvalidField();
      return false;
    }
    this.errorValidationMessage(quote.shippingMethod() ? '' : $t('Choose a shipping method to continue.'));
    return !this.errorValidationMessage();
  },

  async setShippingInformation() {
    if (this.isBusy()) return;
    this.readForm();
    if (!quote.shippingMethod()) await shippingService.estimate(quote.shippingAddress() ?? {});
    if (this.validateShippingInformation()) setShippingInformation().done(() => stepNavigator.next());
  },
});
