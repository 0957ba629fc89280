import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class TransactionListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`sales_payment_transaction t JOIN sales_order o ON o.id = t.order_id`,
      fields: {
        entity_id: { expression: sql`t.id`, type: 'number' },
        order_id: { expression: sql`o.id`, type: 'number' },
        created_at: { expression: sql`t.created_at`, type: 'date' },
        order_increment_id: { expression: sql`o.increment_id`, searchable: true },
        payment_title: { expression: sql`o.payment_title` },
        type: { expression: sql`t.type` },
        status: { expression: sql`t.status` },
        reference: { expression: sql`t.reference`, searchable: true },
        amount: { expression: sql`t.amount`, type: 'number' },
        currency: { expression: sql`t.currency` },
      },
    };
  }
}
