import type { Deps } from '#framework/di';
import type { Option } from '#framework/layout';
import { Customers, type Customer } from '#modules/Customer/Api/Customers';
import { CustomerGroups, GUEST_GROUP_ID } from '#modules/CustomerGroup/Api/CustomerGroups';
import { Stores } from '#modules/Store/Api/Stores';
import Area, { type AreaData } from './Area';

export default class Account extends Area {
  static template = 'Cerise_AdminOrder::create/account';
  static inject = { customers: Customers, groups: CustomerGroups, stores: Stores };
  declare protected readonly deps: Deps<typeof Account>;

  override async load(): Promise<AreaData & { customer?: Customer; groups: Option[]; stores: Option[] }> {
    const data = await super.load();
    const { customerId } = data.cart;
    const customer = customerId === null ? undefined : await this.deps.customers.find(customerId);
    const groups = (await this.deps.groups.list()).filter(({ id }) => id !== GUEST_GROUP_ID);
    const stores = (await this.deps.stores.list()).filter(
      ({ websiteId }) => !customer || websiteId === customer.websiteId,
    );
    return {
      ...data,
      customer,
      groups: groups.map(({ id, code }) => ({ value: id, label: code })),
      stores: stores.map(({ id, name }) => ({ value: id, label: name })),
    };
  }
}
