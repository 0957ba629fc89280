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
      const profile = await submittedProfile(request);
      const saved = await this.deps.accounts.update(customer, profile, passwords);
      if (next || saved.email !== customer.email) await renewSession(saved);
      const wanted = profile.email?.trim().toLowerCase() ?? saved.email;
      const message =
        wanted === saved.email
          ? __('Your details have been saved.')
          : __('Saved. To change your email address, follow the link that we have sent to %1.', wanted);
      return succeed(message, url('customer/account'));
    });
  }
}
