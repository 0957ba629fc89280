import { savepoint } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import type { CartReference } from '#modules/Quote/Api/Cart';
import { CartItems } from '#modules/Quote/Api/CartItems';
import { visibleItems } from '../Api/Order';
import { Orders } from '../Api/Orders';
import { Reorder, type ReorderResult } from '../Api/Reorder';

export default class CartReorder extends Reorder {
  static inject = { orders: Orders, items: CartItems };
  constructor(private readonly deps: Deps<typeof CartReorder>) {
    super();
  }

  async execute(orderId: number, cart: CartReference): Promise<ReorderResult> {
    const result: ReorderResult = { added: [], skipped: [] };
    for (const item of visibleItems(await this.deps.orders.get(orderId))) {
      const wanted = { productId: item.productId, qty: item.qtyOrdered, buyRequest: item.buyRequest };
      try {
        result.added.push(...(await savepoint(() => this.deps.items.add(cart, wanted))));
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        result.skipped.push({ name: item.name, reason: error.message });
      }
    }
    return result;
  }
}
