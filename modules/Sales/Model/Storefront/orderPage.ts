import type { HttpRequest, Result } from '#framework/http';
import { __ } from '#framework/i18n';
import { page } from '#framework/layout';
import { currentOrder } from '../../Api/Order';
import { visitorsOrder } from '../../Api/shopperOrders';

export async function orderPage(request: HttpRequest): Promise<Result> {
  const order = await visitorsOrder(request.idParam('order_id'));
  currentOrder.set(order);
  return page({ title: __('Order %1', order.incrementId) });
}
