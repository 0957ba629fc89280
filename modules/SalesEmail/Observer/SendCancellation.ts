import type { OrderEvent } from '#modules/Sales/Api/orderEvents';
import { queueSalesMail } from '../Model/SendSalesMail';

export default class SendCancellation {
  async execute({ order, notify, comment }: OrderEvent): Promise<void> {
    if (notify) await queueSalesMail(order, 'order_cancel', { comment });
  }
}
