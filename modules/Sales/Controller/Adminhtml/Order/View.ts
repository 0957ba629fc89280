import type { Deps } from '#framework/di';
import { Controller, type HttpRequest, type Result } from '#framework/http';
import { page } from '#framework/layout';
import { currentOrder } from '../../../Api/Order';
import { Orders } from '../../../Api/Orders';

export default class View extends Controller {
  static resource = 'Cerise_Sales::actions_view';
  static inject = { orders: Orders };
  declare protected readonly deps: Deps<typeof View>;

  async execute(request: HttpRequest): Promise<Result> {
    const order = await this.deps.orders.get(request.idParam('order_id') ?? 0);
    currentOrder.set(order);
    return page({ title: `#${order.incrementId}` });
  }
}
