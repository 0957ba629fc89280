import type { Deps } from '#framework/di';
import type { Option } from '#framework/layout';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import { addressLines } from '#modules/Customer/Api/postalAddress';
import { allowedCountries, regionsOf, type Country } from '#modules/Directory/Api/countries';
import type { CartAddress } from '#modules/Quote/Api/Cart';
import { Stores } from '#modules/Store/Api/Stores';
import Area, { type AreaData } from './Area';

export interface AddressData extends AreaData {
  type: 'billing' | 'shipping';
  address: CartAddress;
  book: Option[];
  countries: Country[];
  regions: Option[];
}

/** Its argument `type` is `billing` or `shipping`. */
export default class Address extends Area {
  static template = 'Cerise_AdminOrder::create/address';
  static inject = { addresses: CustomerAddresses, stores: Stores };
  declare protected readonly deps: Deps<typeof Address>;

  override async load(): Promise<AddressData> {
    const data = await super.load();
    const { cart } = data;
    const type = this.arguments['type'] === 'shipping' ? 'shipping' : 'billing';
    const address = cart[`${type}Address`] ?? {};
    const book = cart.customerId === null ? [] : await this.deps.addresses.list(cart.customerId);
    return {
      ...data,
      type,
      address,
      book: book.map((entry) => ({ value: entry.id, label: addressLines(entry).join(', ') })),
      countries: allowedCountries(await this.deps.stores.get(cart.storeId)),
      regions: (await regionsOf(address.countryId ?? '')).map(({ id, name }) => ({ value: id, label: name })),
    };
  }
}
