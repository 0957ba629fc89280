import { log } from '#framework/context';
import type { Deps } from '#framework/di';
import { ConflictError } from '#framework/error';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Orders } from '#modules/Sales/Api/Orders';
import Checkouts, { orderIdFor } from '../../Model/Checkouts';
import { isStripeError } from '../../Model/Client';

/** Coming back proves nothing, so Stripe is asked. If it does not answer, the webhook settles the order. */
export default class Success extends Controller {
  static inject = { checkouts: Checkouts, orders: Orders };
  declare protected readonly deps: Deps<typeof Success>;

  async execute(request: HttpRequest): Promise<Result> {
    const orderId = await orderIdFor(request.param('token'));
    if (orderId === undefined) return redirect(url('checkout/cart'));
    try {
      await this.deps.checkouts.sync(orderId);
    } catch (error) {
      if (!isStripeError(error) && !(error instanceof ConflictError)) throw error;
      log().warn({ err: error, orderId }, 'A payment could not be confirmed when the shopper returned');
    }
    const { state, incrementId } = await this.deps.orders.get(orderId);
    if (state === 'canceled') {
      await addMessage(
        'warning',
        __('Order #%1 has been canceled. Anything that you paid goes back to your card.', incrementId),
      );
    }
    return redirect(url('checkout/onepage/success'));
  }
}
