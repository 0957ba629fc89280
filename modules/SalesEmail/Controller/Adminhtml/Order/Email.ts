import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { addMessage, Controller, redirect, url, type HttpRequest, type Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { Orders } from '#modules/Sales/Api/Orders';
import { queueSalesMail } from '../../../Model/SendSalesMail';

export default class Email extends Controller {
  static resource = 'Cerise_Sales::email';
  static methods = ['POST'];
  static inject = { orders: Orders };
  declare protected readonly deps: Deps<typeof Email>;

  async execute(request: HttpRequest): Promise<Result> {
    const order = await this.deps.orders.get(request.idParam('order_id') ?? 0);
    if (order.state === 'canceled') throw new UserError('A canceled order cannot be confirmed.');
    if (!(await queueSalesMail(order, 'order'))) {
      throw new UserError('Order confirmations are switched off for this store view.');
    }
    await addMessage('success', __('A confirmation to %1 is queued.', order.customerEmail));
    return redirect(url('sales/order/view', { order_id: order.id }), 303);
  }
}
