import type Stripe from 'stripe';
import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { inOrderScope } from '#modules/Sales/Api/inOrderScope';
import { Orders } from '#modules/Sales/Api/Orders';
import Client, { isStripeError } from './Client';
import PaymentReports from './PaymentReports';

type Session = Stripe.Checkout.Session;

export async function orderIdFor(token: string | undefined): Promise<number | undefined> {
  if (!token || !/^[\w-]+$/.test(token)) return undefined;
  return (await db().stripeCheckout.findUnique({ where: { token } }))?.orderId;
}

/** Keeps orders in step with their payment pages. */
export default class Checkouts {
  static inject = { client: Client, reports: PaymentReports, orders: Orders, cancel: CancelOrder };
  constructor(private readonly deps: Deps<typeof Checkouts>) {}

  /**
   * Asks Stripe how the payment stands now, and records whatever is new. Webhooks and the returning shopper only
   * prompt this, so it does not matter how often they come, or in which order.
   */
  async sync(orderId: number): Promise<Session | undefined> {
    const { sessionId } = await db().stripeCheckout.findUniqueOrThrow({ where: { orderId } });
    if (!sessionId) return undefined;
    const stripe = await this.clientFor(orderId);
    const session = await stripe.checkout.sessions.retrieve(sessionId, { expand: ['payment_intent'] });
    const intent = session.payment_intent as Stripe.PaymentIntent | null;
    if (intent) await this.deps.reports.record(stripe, orderId, intent);
    if (session.status === 'expired' || intent?.status === 'canceled') await this.cancelIfUnpaid(orderId);
    return session;
  }

  /** Closes the payment page and then cancels the order, unless it turns out to be paid. */
  async abandon(orderId: number): Promise<void> {
    const session = await this.sync(orderId);
    if (!session) return this.cancelIfUnpaid(orderId);
    if (session.status !== 'open') return;
    try {
      await (await this.clientFor(orderId)).checkout.sessions.expire(session.id);
    } catch (error) {
      // Stripe refuses if the page has just been paid or has just expired.
      if (!isStripeError(error) || error.type !== 'StripeInvalidRequestError') throw error;
    }
    await this.sync(orderId);
  }

  private async clientFor(orderId: number): Promise<Stripe> {
    return inOrderScope(await this.deps.orders.get(orderId), () => this.deps.client.open());
  }

  private cancelIfUnpaid(orderId: number): Promise<void> {
    return transaction(async () => {
      if ((await this.deps.orders.lock(orderId)).state !== 'pending_payment') return;
      await this.deps.cancel.execute(orderId, {
        comment: __('The card payment was not completed.'),
        notify: false,
      });
      await db().stripeCheckout.update({ where: { orderId }, data: { owesCart: true } });
    });
  }
}
