import { findingsOf, type Audit } from '#framework/audit';
import { sql } from '#framework/db';

/** It starts from the ledger, because a product whose stock was not managed at the time left no entry. */
export default class OrderStock implements Audit {
  readonly claim = 'Stock that was taken for an order is in that order, once';

  findings(): Promise<string[]> {
    return findingsOf(sql`
      WITH taken AS (
        SELECT reference AS increment_id, product_id, -sum(delta) AS qty
        FROM inventory_ledger WHERE reason = 'order_placed' GROUP BY reference, product_id
      ), ordered AS (
        SELECT increment_id, product_id, sum(qty_ordered) AS qty
        FROM sales_order_item JOIN sales_order ON sales_order.id = order_id
        WHERE takes_stock GROUP BY increment_id, product_id
      )
      SELECT format('Order %s took %s of product %s from stock, but holds %s.', increment_id,
        trim_scale(taken.qty), product_id, trim_scale(coalesce(ordered.qty, 0))) AS finding
      FROM taken LEFT JOIN ordered USING (increment_id, product_id)
      WHERE taken.qty IS DISTINCT FROM ordered.qty ORDER BY increment_id, product_id`);
  }
}
