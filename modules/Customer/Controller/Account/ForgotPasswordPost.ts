import type { Deps } from '#framework/di';
import { Controller, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Accounts } from '../../Api/Accounts';
import { submitForm, succeed } from '../../Api/formState';

export default class ForgotPasswordPost extends Controller {
  static methods = ['POST'];
  static inject = { accounts: Accounts };
  declare protected readonly deps: Deps<typeof ForgotPasswordPost>;

  execute(request: HttpRequest): Promise<Result> {
    return submitForm(request, url('customer/account/forgotpassword'), async () => {
      const email = request.param('email') ?? '';
      await this.deps.accounts.requestPasswordReset(email);
      const message = __('If %1 has an account, a link to choose a new password is on its way.', email);
      return succeed(message, url('customer/account/login'));
    });
  }
}
