import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class DeliveryListing extends SqlListingProvider {
  protected source(): ListingSource {
    const record = sql`coalesce(data ->> 'increment_id', data ->> 'sku', data ->> 'customer_id')`;
    return {
      from: sql`webhook_delivery delivery JOIN webhook ON webhook.id = webhook_id`,
      fields: {
        id: { expression: sql`delivery.id`, type: 'number' },
        created_at: { expression: sql`created_at`, type: 'date' },
        name: { expression: sql`name`, searchable: true },
        topic: { expression: sql`topic` },
        record: { expression: record, searchable: true },
        status: { expression: sql`status` },
        attempts: { expression: sql`attempts`, type: 'number' },
        outcome: { expression: sql`outcome`, searchable: true },
        due_at: { expression: sql`CASE WHEN status = 'pending' THEN due_at END`, type: 'date' },
      },
    };
  }
}
