import { z } from 'zod';
import type { Deps } from '#framework/di';
import { Controller, redirect, type HttpRequest, type Result } from '#framework/http';
import { Accounts } from '../../Api/Accounts';
import { signIn } from '../../Api/currentCustomer';
import { submitForm } from '../../Api/formState';
import { entranceUrl, urlAfterSignIn } from '../../Model/Storefront/EntrancePage';

const LOGIN = z.object({ username: z.string(), password: z.string() }).catch({ username: '', password: '' });

export default class LoginPost extends Controller {
  static methods = ['POST'];
  static inject = { accounts: Accounts };
  declare protected readonly deps: Deps<typeof LoginPost>;

  execute(request: HttpRequest): Promise<Result> {
    return submitForm(request, entranceUrl('login'), async () => {
      const { username, password } = LOGIN.parse(request.body['login']);
      await signIn(await this.deps.accounts.authenticate(username, password));
      return redirect(urlAfterSignIn());
    });
  }
}
