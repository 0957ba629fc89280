import type { Deps } from '#framework/di';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { Mailer } from '#modules/Email/Api/Mailer';
import { CustomerAddresses } from '../Api/CustomerAddresses';
import { CUSTOMER, fullName, type Customer } from '../Api/Customers';
import type { PersonalData } from '../Api/PersonalData';

export default class AccountData implements PersonalData {
  static inject = { addresses: CustomerAddresses, attributes: Attributes, mailer: Mailer };

  constructor(private readonly deps: Deps<typeof AccountData>) {}

  async export(customer: Customer): Promise<object> {
    const details: Record<string, string> = {};
    for (const attribute of await this.deps.attributes.list(CUSTOMER)) {
      const text = await this.deps.attributes.text(attribute, customer.attributes[attribute.code]);
      if (text) details[attribute.code] = text;
    }
    const { id, email, createdAt, signedInAt } = customer;
    const addresses = await this.deps.addresses.list(id);
    return { name: fullName(customer), email, createdAt, signedInAt, details, addresses };
  }

  async erase(customer: Customer): Promise<void> {
    await this.deps.mailer.forget(customer.email);
  }
}
