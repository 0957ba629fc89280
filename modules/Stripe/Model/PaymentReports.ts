import type Stripe from 'stripe';
import { transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { OrderHistory } from '#modules/Sales/Api/OrderHistory';
import { OrderPayments, type PaymentReport } from '#modules/Sales/Api/OrderPayments';
import { Orders } from '#modules/Sales/Api/Orders';
import { fromMinorUnits } from './amounts';

export function hasFailed({ status }: Stripe.Refund): boolean {
  return status === 'failed' || status === 'canceled';
}

/** Tells Sales what has happened to a payment. Sales checks each amount and currency against the order. */
export default class PaymentReports {
  static inject = { payments: OrderPayments, orders: Orders, history: OrderHistory };
  constructor(private readonly deps: Deps<typeof PaymentReports>) {}

  async record(stripe: Stripe, orderId: number, intent: Stripe.PaymentIntent): Promise<void> {
    const { currency } = intent;
    const report = (type: PaymentReport['type'], reference: string, units: number): Promise<unknown> =>
      this.deps.payments.register(orderId, {
        type,
        reference,
        currency,
        amount: fromMinorUnits(units, currency),
      });

    if (intent.status === 'requires_capture') {
      await report('authorization', intent.id, intent.amount_capturable);
    }
    if (intent.status === 'canceled' && (await this.isRecorded(orderId, intent.id))) {
      await report('void', intent.id, intent.amount);
    }
    if (intent.status !== 'succeeded') return;

    await report('capture', intent.id, intent.amount_received);
    const { data: newestFirst } = await stripe.refunds.list({ payment_intent: intent.id, limit: 100 });
    for (const refund of newestFirst.toReversed()) {
      if (hasFailed(refund)) await this.warnOfFailure(orderId, refund);
      else await report('refund', refund.id, refund.amount);
    }
  }

  private async isRecorded(orderId: number, reference: string): Promise<boolean> {
    return (await this.deps.payments.transactions(orderId)).some((known) => known.reference === reference);
  }

  /** A bank can reject a refund days after its credit memo was made. */
  private async warnOfFailure(orderId: number, refund: Stripe.Refund): Promise<void> {
    if (!(await this.isRecorded(orderId, refund.id))) return;
    const comment = __(
      'The refund %1 failed at Stripe. The customer has not had this money back.',
      refund.id,
    );
    await transaction(async () => {
      const { statusHistories } = await this.deps.orders.lock(orderId);
      if (!statusHistories.some((entry) => entry.comment === comment)) {
        await this.deps.history.record(orderId, { comment });
      }
    });
  }
}
