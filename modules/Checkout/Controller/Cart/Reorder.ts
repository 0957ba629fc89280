import type { Deps } from '#framework/di';
import { addMessage, type HttpRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Reorder as ReorderItems } from '#modules/Sales/Api/Reorder';
import { visitorsOrder } from '#modules/Sales/Api/shopperOrders';
import { CartAction } from '../../Api/CartAction';
import { CurrentCart } from '../../Api/CurrentCart';

export default class Reorder extends CartAction {
  static inject = { current: CurrentCart, reorder: ReorderItems };
  declare protected readonly deps: Deps<typeof Reorder>;

  protected async change(request: HttpRequest): Promise<string | undefined> {
    const order = await visitorsOrder(request.idParam('order_id'));
    const cart = await this.deps.current.findOrCreate();
    const { added, skipped } = await this.deps.reorder.execute(order.id, cart.id);
    for (const { name, reason } of skipped) {
      await addMessage('warning', __('%1 was left out: %2', name, reason));
    }
    return added.length > 0 ? __('Items of order %1 are in your cart.', order.incrementId) : undefined;
  }
}
