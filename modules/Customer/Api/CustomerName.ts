import { fullName, type Customer } from './Customers';

/** The name that the storefront shows to its owner. Change it with a plugin. Mail and the admin use `fullName`. @api */
export class CustomerName {
  async execute(customer: Customer): Promise<string> {
    return fullName(customer);
  }
}
