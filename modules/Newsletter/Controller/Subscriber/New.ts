import { UserError } from '#framework/error';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { stepPage } from '../../Block/Step';
import { assertEnabled, requestSubscription } from '../../Model/requestSubscription';

/** The answer is the same whether or not the address is subscribed already. */
export default class New extends Controller {
  static methods = ['POST'];

  async execute(request: HttpRequest): Promise<Result> {
    assertEnabled();
    const email = request.param('email') ?? '';
    try {
      await requestSubscription(request, email);
      return stepPage({ step: 'requested', email });
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return stepPage({ step: 'refused', email, error: error.message }, error.status);
    }
  }
}
