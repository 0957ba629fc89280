import { db } from '#framework/db';
import type { Observer } from '#framework/event';
import type { OrderStateChanged } from '#modules/Sales/Api/OrderHistory';

export default class ReturnUsage implements Observer<OrderStateChanged> {
  async execute({ order }: OrderStateChanged): Promise<void> {
    if (order.state === 'canceled') await db().salesRuleUsage.deleteMany({ where: { orderId: order.id } });
  }
}
