import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { addMessage, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { CurrentCart } from '#modules/Checkout/Api/CurrentCart';
import { Carts } from '#modules/Quote/Api/Carts';
import type { Order } from '#modules/Sales/Api/Order';
import { METHOD_CODE } from '../Model/Client';

/** A shopper who comes to the cart without having paid finds their order, or their cart again. */
export default class UnpaidOrder {
  static inject = { current: CurrentCart, carts: Carts };
  constructor(private readonly deps: Deps<typeof UnpaidOrder>) {}

  async aroundExecute(
    _controller: unknown,
    proceed: (request: HttpRequest) => Result | Promise<Result>,
    request: HttpRequest,
  ): Promise<Result> {
    const order = await this.deps.current.lastOrder();
    if (order?.paymentMethod !== METHOD_CODE) return proceed(request);
    if (order.state === 'pending_payment') return redirect(url('stripe/checkout/pending'));
    await transaction(() => this.giveCartBack(order));
    return proceed(request);
  }

  private async giveCartBack(order: Order): Promise<void> {
    const { carts, current } = this.deps;
    const { count } = await db().stripeCheckout.updateMany({
      where: { orderId: order.id, owesCart: true },
      data: { owesCart: false },
    });
    const ordered = count === 1 && order.quoteId !== null ? await carts.find(order.quoteId) : undefined;
    if (!ordered) return;
    await current.replace(await carts.create(ordered));
    await addMessage(
      'notice',
      __('Your payment was not completed, so nothing has been ordered. Here is your cart again.'),
    );
  }
}
