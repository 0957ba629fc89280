import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { PRODUCTS_WITH_VALUES, valueOf } from '../productSql';

/** Entries outlive their product, and then have no name or SKU. */
export default class LedgerListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`inventory_ledger entry LEFT JOIN (${PRODUCTS_WITH_VALUES}) ON product.id = entry.product_id`,
      fields: {
        id: { expression: sql`entry.id`, type: 'number' },
        created_at: { expression: sql`entry.created_at`, type: 'date' },
        product_id: { expression: sql`entry.product_id`, type: 'number' },
        name: { expression: valueOf('name'), searchable: true },
        sku: { expression: sql`product.sku`, searchable: true },
        reason: { expression: sql`entry.reason` },
        reference: { expression: sql`entry.reference`, searchable: true },
        qty_before: { expression: sql`trim_scale(entry.qty_after - entry.delta)`, type: 'number' },
        delta: { expression: sql`trim_scale(entry.delta)`, type: 'number' },
        qty_after: { expression: sql`trim_scale(entry.qty_after)`, type: 'number' },
      },
    };
  }
}
