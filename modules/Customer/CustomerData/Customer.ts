import { findCustomer } from '../Api/currentCustomer';
import { fullName } from '../Api/Customers';
import type { SectionSource } from '../Api/SectionSource';

export default class Customer implements SectionSource {
  async getSectionData(): Promise<object> {
    const customer = await findCustomer();
    if (!customer) return {};
    return { firstname: customer.firstname, fullname: fullName(customer), websiteId: customer.websiteId };
  }
}
