import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class StatusListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`sales_order_status`,
      fields: {
        id: { expression: sql`code`, searchable: true },
        label: { expression: sql`label`, searchable: true },
        state: { expression: sql`state` },
        is_default: { expression: sql`is_default::int`, type: 'number' },
      },
    };
  }
}
