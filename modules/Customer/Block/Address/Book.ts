import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { currentCustomer } from '../../Api/currentCustomer';
import { CustomerAddresses, type CustomerAddress } from '../../Api/CustomerAddresses';

export default class Book extends Block {
  static inject = { addresses: CustomerAddresses };
  static template = 'Cerise_Customer::address/book';
  static cacheable = false;
  declare protected readonly deps: Deps<typeof Book>;

  async load(): Promise<{ addresses: CustomerAddress[] }> {
    return { addresses: await this.deps.addresses.list((await currentCustomer()).id) };
  }
}
