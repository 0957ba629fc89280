import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import { Customers } from '#modules/Customer/Api/Customers';
import { isSameAddress } from '#modules/Customer/Api/postalAddress';
import { CustomerGroups, GENERAL_GROUP_ID, GUEST_GROUP_ID } from '#modules/CustomerGroup/Api/CustomerGroups';
import { defaultCountry } from '#modules/Directory/Api/countries';
import type { Cart } from '#modules/Quote/Api/Cart';
import { Stores } from '#modules/Store/Api/Stores';
import { optionsOf, setOptions } from '../draftOptions';
import { fromAddressBook } from './AddressFields';
import { postedFlag, postedId, postedLine } from './fields';

/** Who the order is for, and in which store view. */
export default class AccountFields {
  static inject = {
    stores: Stores,
    customers: Customers,
    addresses: CustomerAddresses,
    groups: CustomerGroups,
  };
  constructor(private readonly deps: Deps<typeof AccountFields>) {}

  async apply(cart: Cart, request: HttpRequest): Promise<void> {
    const storeId = postedId(request, 'store_id');
    if (storeId !== undefined && storeId !== cart.storeId) await this.moveToStore(cart, storeId);

    if (cart.customerId === null) {
      cart.customerEmail = postedLine(request, 'order[account][email]') ?? cart.customerEmail;
      const createsAccount = postedFlag(request, 'order[account][create]');
      if (createsAccount !== undefined) setOptions(cart, { createsAccount });
    }
    if (cart.customerId === null && !optionsOf(cart).createsAccount) {
      cart.customerGroupId = GUEST_GROUP_ID;
      return;
    }
    const groupId = postedId(request, 'order[account][group_id]') || cart.customerGroupId || GENERAL_GROUP_ID;
    cart.customerGroupId = (await this.deps.groups.get(groupId)).id;
  }

  /** Takes the customer's group and default addresses. 0 makes it a guest's order. */
  async chooseCustomer(cart: Cart, customerId: number): Promise<void> {
    const customer = customerId ? await this.deps.customers.get(customerId) : undefined;
    const book = customer ? await this.deps.addresses.list(customer.id) : [];
    const billing = book.find(({ isDefaultBilling }) => isDefaultBilling) ?? book[0];
    const shipping = book.find(({ isDefaultShipping }) => isDefaultShipping) ?? billing;
    const blank = {
      firstname: customer?.firstname,
      lastname: customer?.lastname,
      countryId: defaultCountry(),
    };

    cart.customerId = customer?.id ?? null;
    cart.customerEmail = customer?.email ?? null;
    cart.customerGroupId = customer?.groupId ?? GUEST_GROUP_ID;
    cart.billingAddress = billing ? fromAddressBook(billing) : blank;
    cart.shippingAddress = shipping ? fromAddressBook(shipping) : blank;
    setOptions(cart, {
      createsAccount: false,
      shipsToBilling: isSameAddress(cart.billingAddress, cart.shippingAddress),
    });
    if (!customer) return;

    const stores = (await this.deps.stores.list()).filter(
      ({ websiteId }) => websiteId === customer.websiteId,
    );
    const home = stores.find(({ id }) => id === customer.storeId) ?? stores[0];
    if (home) cart.storeId = home.id;
  }

  private async moveToStore(cart: Cart, storeId: number): Promise<void> {
    const store = (await this.deps.stores.list()).find(({ id }) => id === storeId);
    const customer = cart.customerId === null ? undefined : await this.deps.customers.find(cart.customerId);
    if (!store) throw new FieldError('store_id', 'Choose from the list.');
    if (customer && customer.websiteId !== store.websiteId) {
      throw new FieldError('store_id', 'This customer has no account on that website.');
    }
    cart.storeId = storeId;
  }
}
