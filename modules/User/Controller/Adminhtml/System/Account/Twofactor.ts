import { UserError } from '#framework/error';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { ANY_ADMIN, currentAdmin } from '#modules/Backend/Api/access';
import { startAdminSession } from '#modules/Backend/Api/adminSession';
import { twoFactorState, type TwoFactorState } from '../../../../Block/TwoFactor';
import { confirmPassword } from '../../../../Model/confirmPassword';
import { disableTwoFactor, enableTwoFactor, hasTwoFactor } from '../../../../Model/TwoFactor/factors';
import { forgetPending, offeredSecret } from '../../../../Model/TwoFactor/pending';
import { getUser } from '../../../../Model/users';

function show(state: Omit<TwoFactorState, 'isSignedIn'>, status = 200): Result {
  twoFactorState.set({ ...state, isSignedIn: true });
  return page({ title: __('Two-factor sign-in'), status });
}

export default class Twofactor extends Controller {
  static resource = ANY_ADMIN;
  static methods = ['GET', 'POST'];

  async execute(request: HttpRequest): Promise<Result> {
    const { id, username } = await currentAdmin();
    const step = (await hasTwoFactor(id)) ? 'on' : 'setUp';
    if (request.isSafe) return show({ step, username });

    // The form says what is meant, so that sending it twice does not undo it.
    const code = request.param('code');
    let recoveryCodes: string[] | undefined;
    try {
      await confirmPassword();
      if (code === undefined) await disableTwoFactor(id);
      else recoveryCodes = await enableTwoFactor(id, await offeredSecret(), code);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return show({ step, username, refusal: error.message }, error.status);
    }
    await forgetPending();
    await startAdminSession(await getUser(id));
    const next = url('*/*/twofactor');
    if (recoveryCodes) return show({ step: 'recovery', username, recoveryCodes, next });
    await addMessage('success', __('Two-factor sign-in is off.'));
    return redirect(next, 303);
  }
}
