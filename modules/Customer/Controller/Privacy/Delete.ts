import type { Deps } from '#framework/di';
import { url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { AccountController } from '../../Api/AccountController';
import { Accounts } from '../../Api/Accounts';
import { signOut } from '../../Api/currentCustomer';
import { Customers, type Customer } from '../../Api/Customers';
import { submitForm, succeed } from '../../Api/formState';

export default class Delete extends AccountController {
  static methods = ['POST'];
  static inject = { accounts: Accounts, customers: Customers };
  declare protected readonly deps: Deps<typeof Delete>;

  protected serve(request: HttpRequest, customer: Customer): Promise<Result> {
    return submitForm(request, url('customer/privacy'), async () => {
      await this.deps.accounts.checkPassword(customer, request.param('current_password') ?? '');
      await this.deps.customers.delete(customer.id);
      await signOut();
      return succeed(__('Your account has been deleted.'), url('customer/account/login'));
    });
  }
}
