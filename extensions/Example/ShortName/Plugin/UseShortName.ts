import type { Deps } from 'cerise-commerce/framework/di';
import type { CustomerName } from 'cerise-commerce/modules/Customer/Api/CustomerName';
import type { Customer } from 'cerise-commerce/modules/Customer/Api/Customers';
import ShortNames from '../Model/ShortNames';

export default class UseShortName {
  static inject = { shortNames: ShortNames };
  constructor(private readonly deps: Deps<typeof UseShortName>) {}

  async aroundExecute(
    _subject: CustomerName,
    proceed: CustomerName['execute'],
    customer: Customer,
  ): Promise<string> {
    const shortName = await this.deps.shortNames.find(customer.firstname);
    // A copy, because the rest of the request holds the same customer.
    return proceed({ ...customer, firstname: shortName ?? customer.firstname });
  }
}
