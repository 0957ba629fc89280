import { db } from '#framework/db';
import type { OrderPlaced } from '#modules/Sales/Api/PlaceOrder';
import { queueSalesMail } from '../Model/SendSalesMail';

export default class ConfirmPlacedOrder {
  async execute({ order }: OrderPlaced): Promise<void> {
    if (order.extensionAttributes['skip_confirmation_mail'] === true) return;
    if (order.state === 'pending_payment') {
      await db().salesEmailAwaited.create({ data: { orderId: order.id } });
    } else await queueSalesMail(order, 'order');
  }
}
