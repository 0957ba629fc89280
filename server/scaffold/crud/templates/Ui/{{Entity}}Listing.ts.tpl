import { sql } from 'cerise-commerce/framework/db';
import { SqlListingProvider, type ListingSource } from 'cerise-commerce/modules/Ui/Api/SqlListingProvider';

export default class {{Entity}}Listing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`{{table}}`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        title: { expression: sql`title`, searchable: true },
        is_active: { expression: sql`is_active::int`, type: 'number' },
        updated_at: { expression: sql`updated_at`, type: 'date' },
      },
    };
  }
}
