import { query, sql } from '#framework/db';
import type { Observer } from '#framework/event';
import { publish } from '../Model/publish';

export default class PublishDeletedProducts implements Observer<{ productIds: number[] }> {
  execute({ productIds }: { productIds: number[] }): Promise<void> {
    return publish('product.deleted', () =>
      query<object>(
        sql`SELECT id AS product_id, sku FROM catalog_product WHERE id = ANY(${productIds}) ORDER BY id`,
      ),
    );
  }
}
