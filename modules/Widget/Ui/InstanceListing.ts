import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { STORE_IDS_FIELD } from '../Api/storeViews';

export default class InstanceListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`widget_instance`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        title: { expression: sql`title`, searchable: true },
        widget_id: { expression: sql`widget_id` },
        container: { expression: sql`container` },
        store_ids: STORE_IDS_FIELD,
        is_active: { expression: sql`is_active::int`, type: 'number' },
        sort_order: { expression: sql`sort_order`, type: 'number' },
      },
    };
  }
}
