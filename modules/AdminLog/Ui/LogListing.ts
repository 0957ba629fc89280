import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class LogListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`admin_log`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        created_at: { expression: sql`created_at`, type: 'date' },
        user_name: { expression: sql`user_name`, searchable: true },
        source: { expression: sql`source` },
        action: { expression: sql`action`, searchable: true },
        subject: { expression: sql`subject`, searchable: true },
        address: { expression: sql`address`, searchable: true },
      },
    };
  }
}
