import { Block } from '#framework/layout';
import { currentCustomer } from '../../Api/currentCustomer';
import { fullName } from '../../Api/Customers';

export default class Dashboard extends Block {
  static template = 'Cerise_Customer::account/dashboard/info';
  static cacheable = false;

  async load(): Promise<{ name: string; email: string }> {
    const customer = await currentCustomer();
    return { name: fullName(customer), email: customer.email };
  }
}
