import type { Deps } from '#framework/di';
import { enqueue, type Job } from '#framework/jobs';
import { Orders } from '#modules/Sales/Api/Orders';
import Checkouts from './Checkouts';

const LOOK_AGAIN_MS = 5 * 60_000;

/** Settles an order whose shopper never came back, also when no webhook arrives. */
export default class PaymentDeadline implements Job<{ orderId: number }> {
  static inject = { checkouts: Checkouts, orders: Orders };
  constructor(private readonly deps: Deps<typeof PaymentDeadline>) {}

  async execute({ orderId }: { orderId: number }): Promise<void> {
    const { checkouts, orders } = this.deps;
    const session = await checkouts.sync(orderId);
    const { state } = await orders.get(orderId);
    if (!session || state === 'canceled') return checkouts.abandon(orderId);
    if (state !== 'pending_payment') return;
    // The page was opened late and is still valid, or its payment is being processed.
    await enqueue(PaymentDeadline, { orderId }, { runAt: new Date(Date.now() + LOOK_AGAIN_MS) });
  }
}
