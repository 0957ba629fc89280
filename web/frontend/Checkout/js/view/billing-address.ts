import ko, { type Observable } from 'knockout';
import storage, { type StorageFailure } from 'mage/storage';
import Component, { type UiCollection } from 'uiComponent';
import checkoutData from '../checkout-data';
import { AddressChoice, hasSeparateDefaultBilling } from '../model/address-choice';
import errorProcessor from '../model/error-processor';
import fullScreenLoader from '../model/full-screen-loader';
import additionalValidators from '../model/payment/additional-validators';
import paymentService from '../model/payment-service';
import type { CheckoutProvider } from '../model/provider';
import quote from '../model/quote';
import stepNavigator from '../model/step-navigator';
import urlBuilder from '../model/url-builder';
import type { PaymentDetails } from '../types';

const SCOPE = 'billingAddressshared';
const TYPING_PAUSE_MS = 300;

/** @api */
export interface BillingAddress extends UiCollection {
  source: CheckoutProvider;
  isAddressSameAsShipping: Observable<boolean>;
  canUseShippingAddress: boolean;
  addressChoice: AddressChoice;
  updateAddress(): void;
  validate(): boolean;
}

/** Tax and the payment methods may depend on where the bill goes. */
async function saveBillingPlace(): Promise<void> {
  await storage.post(
    urlBuilder.cartUrl('billing-address'),
    JSON.stringify({ address: quote.billingAddress() }),
  );
  paymentService.setPaymentDetails(
    await storage.get<PaymentDetails>(urlBuilder.cartUrl('payment-information')),
  );
}

/** Where the bill goes, once the payment step is open. */
function billingPlace(): string | false {
  const { countryId, regionId, postcode } = quote.billingAddress() ?? {};
  const isOpen = stepNavigator.steps()[stepNavigator.getActiveItemIndex()]?.code === 'payment';
  return isOpen && [countryId, regionId, postcode].join();
}

export default Component.extend<BillingAddress>({
  defaults: { template: 'Cerise_Checkout/billing-address' },

  initialize() {
    this._super();
    this.canUseShippingAddress = !quote.isVirtual();
    this.isAddressSameAsShipping = ko.observable(
      this.canUseShippingAddress && !(checkoutData.getHasOwnBillingAddress() ?? hasSeparateDefaultBilling()),
    );
    this.addressChoice = new AddressChoice('billing', checkoutData.getBillingAddressFromData());
    this.addressChoice.onChange(() => this.updateAddress());
    this.isAddressSameAsShipping.subscribe((isSame) => {
      checkoutData.setHasOwnBillingAddress(!isSame);
      this.updateAddress();
    });
    quote.shippingAddress.subscribe(() => this.updateAddress());
    this.source.on(SCOPE, () => this.updateAddress());
    additionalValidators.registerValidator(this);

    let saving = Promise.resolve();
    ko.pureComputed(billingPlace)
      .extend({ rateLimit: { timeout: TYPING_PAUSE_MS, method: 'notifyWhenChangesStop' } })
      .subscribe((place) => {
        if (!place || fullScreenLoader.isLoading()) return;
        saving = saving.then(saveBillingPlace).catch((failure: StorageFailure) => {
          // A cart that is gone has just been ordered.
          if (failure.status !== 404) errorProcessor.process(failure);
        });
      });
    this.updateAddress();
    return this;
  },

  updateAddress() {
    const own = this.addressChoice.address(this.source.get(SCOPE));
    quote.billingAddress(this.isAddressSameAsShipping() ? quote.shippingAddress() : own);
  },

  validate() {
    return this.isAddressSameAsShipping() || !this.addressChoice.isNew() || this.source.validate(SCOPE);
  },
});
