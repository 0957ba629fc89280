import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, localUrl, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { ANONYMOUS, findAdmin } from '../../../Api/access';
import { AdminAccounts, SecondStepError } from '../../../Api/AdminAccounts';
import { startAdminSession } from '../../../Api/adminSession';
import { signedOutPage } from '../../../Api/signedOutPage';
import { signInRefusal } from '../../../Block/Login';

export default class Login extends Controller {
  static resource = ANONYMOUS;
  static methods = ['GET', 'POST'];
  static inject = { accounts: AdminAccounts };
  declare protected readonly deps: Deps<typeof Login>;

  async execute(request: HttpRequest): Promise<Result> {
    const next = localUrl(request.param('next')) ?? url('');
    if (request.isSafe) return (await findAdmin()) ? redirect(next) : signInPage(200);
    try {
      const username = request.param('username') ?? '';
      await startAdminSession(
        await this.deps.accounts.authenticate(username, request.param('password') ?? ''),
      );
      return redirect(next, 303);
    } catch (error) {
      if (error instanceof SecondStepError) return redirect(url(error.path, { _query: { next } }), 303);
      if (!(error instanceof UserError)) throw error;
      signInRefusal.set(error.message);
      return signInPage(error.status);
    }
  }
}

function signInPage(status: number): Result {
  return signedOutPage({ title: __('Sign in'), status });
}
