import { Block } from '#framework/layout';
import { currentOrder, type Order } from '../Api/Order';
import { statusLabels } from '../Api/orderStatuses';

/** Gives a template the page's order. @api */
export default class OrderView extends Block {
  static cacheable = false;

  async load(): Promise<{ order: Order; statusLabel: (code: string) => string }> {
    return { order: currentOrder.get(), statusLabel: await statusLabels() };
  }
}
