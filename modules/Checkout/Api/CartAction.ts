import { UserError } from '#framework/error';
import { addMessage, Controller, json, redirect, url, type HttpRequest, type Result } from '#framework/http';

/**
 * A form that changes the cart. A script gets `{ success, message }`, or a refusal with a 4xx status.
 * Anybody else is sent to the cart page, which shows the message.
 * @api
 */
export abstract class CartAction extends Controller {
  static methods = ['POST'];

  /** May give a message of success. @throws UserError */
  protected abstract change(request: HttpRequest): Promise<string | undefined>;

  async execute(request: HttpRequest): Promise<Result> {
    if (request.isAjax) return json({ success: true, message: await this.change(request) });
    try {
      const message = await this.change(request);
      if (message) await addMessage('success', message);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      await addMessage('error', error.message);
    }
    return redirect(url('checkout/cart'));
  }
}
