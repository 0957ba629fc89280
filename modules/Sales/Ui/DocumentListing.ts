import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import type { DocumentKind } from '../Api/documents';
import { nameIn } from './OrderListing';

export abstract class DocumentListing extends SqlListingProvider {
  protected abstract readonly kind: DocumentKind;

  protected source(): ListingSource {
    const tracks = sql`(SELECT string_agg(track_number, ', ' ORDER BY t.id) FROM sales_shipment_track t WHERE shipment_id = d.id)`;
    const isShipment = this.kind === 'shipment';
    return {
      from: sql`sales_document d JOIN sales_order o ON o.id = d.order_id`,
      where: sql`d.kind = ${this.kind}`,
      fields: {
        entity_id: { expression: sql`d.id`, type: 'number' },
        increment_id: { expression: sql`d.increment_id`, searchable: true },
        created_at: { expression: sql`d.created_at`, type: 'date' },
        order_increment_id: { expression: sql`o.increment_id`, searchable: true },
        customer_name: {
          expression: nameIn(isShipment ? sql`o.shipping_address` : sql`o.billing_address`),
          searchable: true,
        },
        customer_email: { expression: sql`o.customer_email`, searchable: true },
        state: { expression: sql`d.state` },
        total_qty: { expression: sql`trim_scale(d.total_qty)`, type: 'number' },
        base_tax_amount: { expression: sql`d.base_tax_amount`, type: 'number' },
        base_grand_total: { expression: sql`d.base_grand_total`, type: 'number' },
        base_currency_code: { expression: sql`o.base_currency_code` },
        ...(isShipment && { track_numbers: { expression: tracks, searchable: true } }),
      },
    };
  }
}
