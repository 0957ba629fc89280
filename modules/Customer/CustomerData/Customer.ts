import type { Deps } from '#framework/di';
import { findCustomer } from '../Api/currentCustomer';
import { CustomerName } from '../Api/CustomerName';
import type { SectionSource } from '../Api/SectionSource';

export default class Customer implements SectionSource {
  static inject = { name: CustomerName };
  constructor(private readonly deps: Deps<typeof Customer>) {}

  async getSectionData(): Promise<object> {
    const customer = await findCustomer();
    if (!customer) return {};
    const fullname = await this.deps.name.execute(customer);
    return { firstname: customer.firstname, fullname, websiteId: customer.websiteId };
  }
}
