import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Accounts } from '../../Api/Accounts';
import { signIn } from '../../Api/currentCustomer';
import { submitForm, succeed } from '../../Api/formState';
import { entranceUrl, urlAfterSignIn } from '../../Model/Storefront/EntrancePage';
import { submittedPassword, submittedProfile } from '../../Model/Storefront/submittedProfile';

export default class CreatePost extends Controller {
  static methods = ['POST'];
  static inject = { accounts: Accounts };
  declare protected readonly deps: Deps<typeof CreatePost>;

  execute(request: HttpRequest): Promise<Result> {
    return submitForm(request, entranceUrl('create'), async () => {
      const profile = await submittedProfile(request);
      const customer = await this.deps.accounts.register(profile, submittedPassword(request));
      if (!customer) {
        const message = __('Nearly done. Follow the link that we have sent to %1.', profile.email ?? '');
        return succeed(message, entranceUrl('login'));
      }
      await signIn(customer);
      return succeed(__('Welcome, %1. Your account is ready.', customer.firstname), urlAfterSignIn());
    });
  }
}
