import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, localUrl, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { ANONYMOUS } from '#modules/Backend/Api/access';
import { AdminAccounts } from '#modules/Backend/Api/AdminAccounts';
import { startAdminSession } from '#modules/Backend/Api/adminSession';
import { signedOutPage } from '#modules/Backend/Api/signedOutPage';
import { twoFactorState, type TwoFactorState } from '../../../Block/TwoFactor';
import { recordSignIn } from '../../../Model/recordSignIn';
import { enableTwoFactor, hasTwoFactor, spendCode } from '../../../Model/TwoFactor/factors';
import { awaitedUser, forgetPending, offeredSecret } from '../../../Model/TwoFactor/pending';

function show(state: Omit<TwoFactorState, 'isSignedIn'>, status = 200): Result {
  twoFactorState.set({ ...state, isSignedIn: false });
  return signedOutPage({ title: __('Two-factor sign-in'), status });
}

/** The step after the password. A user who must have a second factor and has none sets it up here. */
export default class Code extends Controller {
  static resource = ANONYMOUS;
  static methods = ['GET', 'POST'];
  static inject = { accounts: AdminAccounts };
  declare protected readonly deps: Deps<typeof Code>;

  async execute(request: HttpRequest): Promise<Result> {
    const wanted = localUrl(request.param('next'));
    const awaited = await awaitedUser();
    const user = awaited && (await this.deps.accounts.find(awaited.id, awaited.credentialVersion));
    if (!user) return redirect(url('adminhtml/auth/login', { _query: { next: wanted } }));

    const { id, username } = user;
    const step = (await hasTwoFactor(id)) ? 'ask' : 'setUp';
    if (request.isSafe) return show({ step, username });

    const code = request.param('code') ?? '';
    let recoveryCodes: string[] | undefined;
    try {
      if (step === 'ask') await spendCode(id, code);
      else recoveryCodes = await enableTwoFactor(id, await offeredSecret(), code);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return show({ step, username, refusal: error.message }, error.status);
    }
    await forgetPending();
    // Setting up has raised the version.
    await startAdminSession({ id, credentialVersion: user.credentialVersion + Number(step === 'setUp') });
    await recordSignIn(user);
    const next = wanted ?? url('');
    return recoveryCodes ? show({ step: 'recovery', username, recoveryCodes, next }) : redirect(next, 303);
  }
}
