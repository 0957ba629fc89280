import ko, { type Observable } from 'knockout';
import checkoutData from '../checkout-data';
import type { Address, AddressForm, SavedAddress } from '../types';
import addressConverter from './address-converter';

const NEW_ADDRESS = 'new';

/** Whether an address comes from the customer's address book or from the form. */
export class AddressChoice {
  readonly canSave = window.checkoutConfig.isCustomerLoggedIn;
  readonly saves = ko.observable(true);
  /** A saved address's id, or `new`. */
  readonly selected: Observable<string>;
  readonly options: { value: string; name: string; place: string }[];
  private readonly saved = window.checkoutConfig.customerData?.addresses ?? [];

  /** `typed` is what the form was left with, which must not be hidden behind a saved address. */
  constructor(
    readonly use: 'shipping' | 'billing',
    typed: AddressForm | undefined,
  ) {
    this.options = this.saved.map(({ id, firstname, lastname, ...place }) => ({
      value: String(id),
      name: `${firstname} ${lastname}`,
      place: addressConverter.describe(place),
    }));
    this.selected = ko.observable(this.initialValue(typed));
    this.selected.subscribe((value) => checkoutData.setSelectedAddress(use, value));
  }

  isNew(): boolean {
    return this.selected() === NEW_ADDRESS;
  }

  onChange(listener: () => void): void {
    this.selected.subscribe(listener);
    this.saves.subscribe(listener);
  }

  /** The chosen address, for the quote. */
  address(form: AddressForm): Address {
    const chosen = this.find(this.selected());
    if (chosen) return { ...chosen, customerAddressId: chosen.id };
    const typed = addressConverter.formAddressDataToQuoteAddress(form);
    return this.canSave ? { ...typed, saveInAddressBook: this.saves() } : typed;
  }

  private find(value: string | undefined): SavedAddress | undefined {
    return this.saved.find(({ id }) => String(id) === value);
  }

  private initialValue(typed: AddressForm | undefined): string {
    const earlier = checkoutData.getSelectedAddress(this.use);
    if (earlier === NEW_ADDRESS || (earlier && this.find(earlier))) return earlier;
    if (typed?.['city']) return NEW_ADDRESS;
    const flag = this.use === 'shipping' ? 'isDefaultShipping' : 'isDefaultBilling';
    const preferred = this.saved.find((address) => address[flag]) ?? this.saved[0];
    return String(preferred?.id ?? NEW_ADDRESS);
  }
}

/** Whether the customer's bills go elsewhere than their parcels. */
export function hasSeparateDefaultBilling(): boolean {
  const saved = window.checkoutConfig.customerData?.addresses ?? [];
  return saved.some((address) => address.isDefaultBilling && !address.isDefaultShipping);
}
