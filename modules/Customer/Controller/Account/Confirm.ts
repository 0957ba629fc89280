import type { Deps } from '#framework/di';
import { Controller, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Accounts } from '../../Api/Accounts';
import { submitForm, succeed } from '../../Api/formState';

/** It signs nobody in, since a link can be planted on a visitor or be opened by a mail scanner. */
export default class Confirm extends Controller {
  static inject = { accounts: Accounts };
  declare protected readonly deps: Deps<typeof Confirm>;

  execute(request: HttpRequest): Promise<Result> {
    const signInPage = url('customer/account/login');
    return submitForm(request, signInPage, async () => {
      await this.deps.accounts.confirm(request.param('key') ?? '');
      return succeed(__('Your email address is confirmed. You can sign in now.'), signInPage);
    });
  }
}
