import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import { signInUrl } from '#modules/Customer/Api/AccountController';
import { findCustomer } from '#modules/Customer/Api/currentCustomer';
import { CustomerAddresses } from '#modules/Customer/Api/CustomerAddresses';
import { allowedCountries } from '#modules/Directory/Api/countries';
import type { PricedCart } from '../Api/CurrentCart';
import type { ConfigProvider } from '../Api/extensionPoints';

export default class CustomerConfigProvider implements ConfigProvider {
  static inject = { addresses: CustomerAddresses };

  constructor(private readonly deps: Deps<typeof CustomerConfigProvider>) {}

  async getConfig({ cart }: PricedCart): Promise<object> {
    const shared = { signInUrl: signInUrl(url('checkout')) };
    const customer = await findCustomer();
    if (!customer) return shared;

    const { id, email, firstname, lastname } = customer;
    const served = new Set(allowedCountries().map(({ code }) => code));
    const addresses = (await this.deps.addresses.list(id)).filter(({ countryId }) => served.has(countryId));
    const isTyped = cart.shippingAddress && !cart.shippingAddress.customerAddressId;
    return {
      ...shared,
      cartPath: '/carts/mine',
      customerData: { id, email, firstname, lastname, addresses },
      newAddressData: { firstname, lastname, ...(isTyped && cart.shippingAddress) },
    };
  }
}
