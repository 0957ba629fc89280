import { db } from '#framework/db';
import type { OrderStateChanged } from '#modules/Sales/Api/OrderHistory';
import type { OrderState } from '#modules/Sales/Api/orderStates';
import { queueSalesMail } from '../Model/SendSalesMail';

const UNDECIDED: readonly OrderState[] = ['pending_payment', 'payment_review', 'holded'];

export default class ConfirmPaidOrder {
  async execute({ order }: OrderStateChanged): Promise<void> {
    if (UNDECIDED.includes(order.state)) return;
    const { count } = await db().salesEmailAwaited.deleteMany({ where: { orderId: order.id } });
    if (count > 0 && order.state !== 'canceled') await queueSalesMail(order, 'order');
  }
}
