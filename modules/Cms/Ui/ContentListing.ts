import { identifier, sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { STORE_IDS_FIELD } from '#modules/Widget/Api/storeViews';

/** Blocks. Pages have the same columns, and more. */
export default class ContentListing extends SqlListingProvider {
  protected readonly table: string = 'cms_block';

  protected source(): ListingSource {
    return {
      from: identifier(this.table),
      fields: {
        id: { expression: sql`id`, type: 'number' },
        title: { expression: sql`title`, searchable: true },
        identifier: { expression: sql`identifier`, searchable: true },
        store_ids: STORE_IDS_FIELD,
        is_active: { expression: sql`is_active::int`, type: 'number' },
        updated_at: { expression: sql`updated_at`, type: 'date' },
      },
    };
  }
}
