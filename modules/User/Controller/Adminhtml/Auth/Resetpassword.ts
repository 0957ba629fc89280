import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { ANONYMOUS } from '#modules/Backend/Api/access';
import { helpPage } from '../../../Block/PasswordHelp';
import PasswordReset from '../../../Model/PasswordReset';

export default class Resetpassword extends Controller {
  static resource = ANONYMOUS;
  static methods = ['GET', 'POST'];
  static inject = { reset: PasswordReset };
  declare protected readonly deps: Deps<typeof Resetpassword>;

  async execute(request: HttpRequest): Promise<Result> {
    const user = await this.deps.reset.userOf(request.param('token') ?? '');
    if (!user) {
      return helpPage(
        { step: 'ask', refusal: __('This link has been used or has expired. Ask for a new one.') },
        400,
      );
    }
    if (request.isSafe) return helpPage({ step: 'choose', name: user.username });
    try {
      await this.deps.reset.complete(user, request.param('password') ?? '');
      return helpPage({ step: 'done' });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return helpPage({ step: 'choose', name: user.username, refusal: error.message }, error.status);
    }
  }
}
