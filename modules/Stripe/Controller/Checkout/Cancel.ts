import { log } from '#framework/context';
import type { Deps } from '#framework/di';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import Checkouts, { orderIdFor } from '../../Model/Checkouts';
import { isStripeError } from '../../Model/Client';

/** Stripe's "back" link is a GET, so the secret token stands in for a form's protection. */
export default class Cancel extends Controller {
  static methods = ['GET', 'POST'];
  static inject = { checkouts: Checkouts };
  declare protected readonly deps: Deps<typeof Cancel>;

  async execute(request: HttpRequest): Promise<Result> {
    const orderId = await orderIdFor(request.param('token'));
    try {
      if (orderId !== undefined) await this.deps.checkouts.abandon(orderId);
    } catch (error) {
      if (!isStripeError(error)) throw error;
      log().error({ err: error, orderId }, 'A payment page could not be closed');
      await addMessage(
        'error',
        __('We could not check whether you have paid, so your order is kept. Try again in a moment.'),
      );
      return redirect(url('stripe/checkout/pending'));
    }
    // It shows an order that turned out to be paid, and leads to the cart for one that is canceled.
    return redirect(url('checkout/onepage/success'));
  }
}
