import { db } from '#framework/db';
import type { Observer } from '#framework/event';
import type { StockChanged } from '#modules/Inventory/Api/Stock';
import { publish } from '../Model/publish';

export default class PublishStock implements Observer<StockChanged> {
  execute({ items, reason }: StockChanged): Promise<void> {
    return publish('stock.changed', async () => {
      const where = { id: { in: items.map(({ productId }) => productId) } };
      const products = await db().catalogProduct.findMany({ where, select: { id: true, sku: true } });
      const skus = new Map(products.map(({ id, sku }) => [id, sku]));
      return items.map(({ productId, qty, isAvailable }) => ({
        product_id: productId,
        sku: skus.get(productId),
        qty,
        is_in_stock: isAvailable,
        reason,
      }));
    });
  }
}
