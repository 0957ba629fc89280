import type { Deps } from '#framework/di';
import type { HttpRequest } from '#framework/http';
import { CustomerAddresses, type CustomerAddress } from '#modules/Customer/Api/CustomerAddresses';
import { isSameAddress, normalizeAddress } from '#modules/Customer/Api/postalAddress';
import type { Cart, CartAddress } from '#modules/Quote/Api/Cart';
import { optionsOf, setOptions } from '../draftOptions';
import { posted, postedFlag, postedId, postedLine } from './fields';

const STREET_LINES = [0, 1, 2, 3];

export function fromAddressBook(entry: CustomerAddress): CartAddress {
  const { id, customerId, isDefaultBilling, isDefaultShipping, ...address } = entry;
  return { ...address, customerAddressId: id };
}

function typedAddress(request: HttpRequest, prefix: string): CartAddress {
  const line = (field: string): string | undefined => postedLine(request, `${prefix}[${field}]`);
  return {
    firstname: line('firstname'),
    lastname: line('lastname'),
    company: line('company'),
    street: STREET_LINES.map((index) => postedLine(request, `${prefix}[street][${index}]`) ?? ''),
    city: line('city'),
    countryId: line('country_id'),
    regionId: postedId(request, `${prefix}[region_id]`),
    region: line('region'),
    regionCode: undefined,
    postcode: line('postcode'),
    telephone: line('telephone'),
    vatId: line('vat_id'),
    saveInAddressBook: postedFlag(request, `${prefix}[save_in_address_book]`),
  };
}

export default class AddressFields {
  static inject = { addresses: CustomerAddresses };
  constructor(private readonly deps: Deps<typeof AddressFields>) {}

  async apply(cart: Cart, request: HttpRequest): Promise<void> {
    const shipsToBilling = postedFlag(request, 'shipping_as_billing') ?? optionsOf(cart).shipsToBilling;
    setOptions(cart, { shipsToBilling });
    cart.billingAddress = await this.read(cart, cart.billingAddress, request, 'order[billing_address]');
    cart.shippingAddress = shipsToBilling
      ? { ...cart.billingAddress, saveInAddressBook: false }
      : await this.read(cart, cart.shippingAddress, request, 'order[shipping_address]');
  }

  private async read(
    { customerId }: Cart,
    stored: CartAddress | null,
    request: HttpRequest,
    prefix: string,
  ): Promise<CartAddress | null> {
    if (posted(request, prefix) === undefined) return stored;
    const chosenId = postedId(request, `${prefix}[customer_address_id]`);
    if (customerId !== null && chosenId !== undefined && chosenId !== (stored?.customerAddressId ?? 0)) {
      if (chosenId) return fromAddressBook(await this.deps.addresses.get(customerId, chosenId));
      return { firstname: stored?.firstname, lastname: stored?.lastname, countryId: stored?.countryId };
    }
    const typed = await normalizeAddress({ ...stored, ...typedAddress(request, prefix) });
    // Once it is edited, it is no longer the address book's entry.
    return stored && isSameAddress(stored, typed) ? typed : { ...typed, customerAddressId: undefined };
  }
}
