import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class MessageListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`email_message`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        created_at: { expression: sql`created_at`, type: 'date' },
        to_address: { expression: sql`to_address`, searchable: true },
        subject: { expression: sql`subject`, searchable: true },
        status: { expression: sql`status` },
        attempts: { expression: sql`attempts`, type: 'number' },
        last_error: { expression: sql`last_error` },
        template: { expression: sql`template` },
      },
    };
  }
}
