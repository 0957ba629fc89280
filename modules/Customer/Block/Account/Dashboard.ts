import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { currentCustomer } from '../../Api/currentCustomer';
import { CustomerName } from '../../Api/CustomerName';

export default class Dashboard extends Block {
  static template = 'Cerise_Customer::account/dashboard/info';
  static cacheable = false;
  static inject = { name: CustomerName };
  declare protected readonly deps: Deps<typeof Dashboard>;

  async load(): Promise<{ name: string; email: string }> {
    const customer = await currentCustomer();
    return { name: await this.deps.name.execute(customer), email: customer.email };
  }
}
