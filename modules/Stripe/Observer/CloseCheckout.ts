import type { Observer } from '#framework/event';
import { enqueue } from '#framework/jobs';
import type { OrderEvent } from '#modules/Sales/Api/orderEvents';
import { METHOD_CODE } from '../Model/Client';
import PaymentDeadline from '../Model/PaymentDeadline';

/** The payment page of a canceled order may still be open. */
export default class CloseCheckout implements Observer<OrderEvent> {
  async execute({ order }: OrderEvent): Promise<void> {
    if (order.paymentMethod === METHOD_CODE) await enqueue(PaymentDeadline, { orderId: order.id });
  }
}
