import type { Deps } from '#framework/di';
import { Controller, session, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Accounts } from '../../Api/Accounts';
import { signIn } from '../../Api/currentCustomer';
import { submitForm, succeed } from '../../Api/formState';
import { submittedPassword } from '../../Model/Storefront/submittedProfile';
import { RESET_TOKEN_KEY } from './CreatePassword';

export default class ResetPasswordPost extends Controller {
  static methods = ['POST'];
  static inject = { accounts: Accounts };
  declare protected readonly deps: Deps<typeof ResetPasswordPost>;

  execute(request: HttpRequest): Promise<Result> {
    return submitForm(request, url('customer/account/createPassword'), async () => {
      const visitor = await session();
      const token = visitor.get<string>(RESET_TOKEN_KEY) ?? '';
      const customer = await this.deps.accounts.resetPassword(token, submittedPassword(request));
      visitor.delete(RESET_TOKEN_KEY);
      await signIn(customer);
      return succeed(__('Your password has been changed.'), url('customer/account'));
    });
  }
}
