import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { ANONYMOUS } from '#modules/Backend/Api/access';
import { Transport } from '#modules/Email/Api/Transport';
import { helpPage } from '../../../Block/PasswordHelp';
import PasswordReset from '../../../Model/PasswordReset';

export default class Forgotpassword extends Controller {
  static resource = ANONYMOUS;
  static methods = ['GET', 'POST'];
  static inject = { reset: PasswordReset, transport: Transport };
  declare protected readonly deps: Deps<typeof Forgotpassword>;

  async execute(request: HttpRequest): Promise<Result> {
    if (!this.deps.transport.isConfigured()) return helpPage({ step: 'unavailable' });
    if (request.isSafe) return helpPage({ step: 'ask' });
    const name = request.param('email') ?? '';
    try {
      await this.deps.reset.request(name, request.clientNetwork);
      return helpPage({ step: 'sent', name });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return helpPage({ step: 'ask', name, refusal: error.message }, error.status);
    }
  }
}
