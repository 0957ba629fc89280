import type { Deps } from '#framework/di';
import { url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { AccountController } from '../../Api/AccountController';
import { Accounts } from '../../Api/Accounts';
import { renewSession } from '../../Api/currentCustomer';
import type { Customer } from '../../Api/Customers';
import { submitForm, succeed } from '../../Api/formState';
import { submittedPassword, submittedProfile } from '../../Model/Storefront/submittedProfile';

export default class EditPost extends AccountController {
  static methods = ['POST'];
  static inject = { accounts: Accounts };
  declare protected readonly deps: Deps<typeof EditPost>;

  protected serve(request: HttpRequest, customer: Customer): Promise<Result> {
    return submitForm(request, url('customer/account/edit'), async () => {
      const next = submittedPassword(request) || undefined;
      const passwords = { current: request.param('current_password'), next };
      const saved = await this.deps.accounts.update(customer, await submittedProfile(request), passwords);
      if (next || saved.email !== customer.email) await renewSession(saved);
      return succeed(__('Your details have been saved.'), url('customer/account'));
    });
  }
}
