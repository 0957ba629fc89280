import { randomUUID } from 'node:crypto';
import { configValue } from '#framework/config';
import { log } from '#framework/context';
import { db } from '#framework/db';
import { lazy, type Deps } from '#framework/di';
import { addMessage, url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PayableOrder, PaymentMethod } from '#modules/Payment/Api/PaymentMethod';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { Totals } from '#modules/Quote/Api/Totals';
import { toMinorUnits } from './amounts';
import Checkouts from './Checkouts';
import Client, { isStripeError } from './Client';
import { sessionParams } from './sessionParams';

export default class Method implements PaymentMethod {
  static inject = { client: Client, checkouts: lazy(Checkouts) };
  constructor(private readonly deps: Deps<typeof Method>) {}

  isAvailable(_cart: Cart, { baseGrandTotal, baseCurrencyCode }: Totals): boolean {
    const hasKeys = configValue('payment/stripe/secret_key') && configValue('payment/stripe/webhook_secret');
    return Boolean(hasKeys && toMinorUnits(baseGrandTotal, baseCurrencyCode));
  }

  async paymentUrl(order: PayableOrder): Promise<string> {
    try {
      const session = await this.deps.checkouts.sync(order.id);
      if (!session) return await this.start(order);
      return session.status === 'open' && session.url ? session.url : url('checkout/onepage/success');
    } catch (error) {
      if (!isStripeError(error)) throw error;
      log().error({ err: error, order: order.incrementId }, 'Stripe gave no payment page');
      await addMessage(
        'error',
        __('The payment page could not be opened. Try again, or choose another way to pay.'),
      );
      return url('stripe/checkout/pending');
    }
  }

  /**
   * Only the session that is stored first is ever shown, so an order cannot be paid twice. One that is made in vain
   * expires unseen. Each try has a new key, as Stripe would answer an old one with its old failure.
   */
  private async start(order: PayableOrder): Promise<string> {
    const orderId = order.id;
    const { token } = await db().stripeCheckout.findUniqueOrThrow({ where: { orderId } });
    const stripe = await this.deps.client.open();
    const session = await stripe.checkout.sessions.create(sessionParams(order, token), {
      idempotencyKey: randomUUID(),
    });
    const { count } = await db().stripeCheckout.updateMany({
      where: { orderId, sessionId: null },
      data: { sessionId: session.id },
    });
    return count === 1 && session.url ? session.url : this.paymentUrl(order);
  }
}
