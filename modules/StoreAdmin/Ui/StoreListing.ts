import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

/** One row for each store view, and for each store or website that is still empty. */
export default class StoreListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`store_website website
        LEFT JOIN store_group ON store_group.website_id = website.id
        LEFT JOIN store ON store.group_id = store_group.id`,
      where: sql`website.id <> 0`,
      fields: {
        id: { expression: sql`concat_ws('-', website.id, store_group.id, store.id)` },
        website_id: { expression: sql`website.id`, type: 'number' },
        group_id: { expression: sql`store_group.id`, type: 'number' },
        store_id: { expression: sql`store.id`, type: 'number' },
        website: { expression: sql`website.name`, searchable: true },
        store: { expression: sql`store_group.name`, searchable: true },
        store_view: { expression: sql`store.name`, searchable: true },
        code: { expression: sql`store.code`, searchable: true },
        is_active: { expression: sql`store.is_active::int`, type: 'number' },
      },
    };
  }
}
