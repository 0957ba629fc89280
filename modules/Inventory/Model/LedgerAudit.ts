import { findingsOf, type Audit } from '#framework/audit';
import { sql } from '#framework/db';

export default class LedgerAudit implements Audit {
  readonly claim = 'Stock equals its ledger';

  findings(): Promise<string[]> {
    return findingsOf(sql`
      SELECT format('Product %s has %s in stock, but its ledger gives %s.', product_id,
        trim_scale(qty), trim_scale(coalesce(total, 0))) AS finding
      FROM inventory_stock_item
      LEFT JOIN (SELECT product_id, sum(delta) AS total FROM inventory_ledger GROUP BY product_id) ledger
        USING (product_id)
      WHERE qty <> coalesce(total, 0) ORDER BY product_id`);
  }
}
