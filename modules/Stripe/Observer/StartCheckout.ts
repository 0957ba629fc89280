import { db } from '#framework/db';
import type { Observer } from '#framework/event';
import { enqueue } from '#framework/jobs';
import { randomToken } from '#framework/security';
import type { OrderPlaced } from '#modules/Sales/Api/PlaceOrder';
import { METHOD_CODE } from '../Model/Client';
import PaymentDeadline from '../Model/PaymentDeadline';
import { MINUTES_TO_PAY } from '../Model/sessionParams';

export default class StartCheckout implements Observer<OrderPlaced> {
  async execute({ order }: OrderPlaced): Promise<void> {
    if (order.paymentMethod !== METHOD_CODE) return;
    await db().stripeCheckout.create({ data: { orderId: order.id, token: randomToken() } });
    const runAt = new Date(Date.now() + (MINUTES_TO_PAY + 1) * 60_000);
    await enqueue(PaymentDeadline, { orderId: order.id }, { runAt });
  }
}
