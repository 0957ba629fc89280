import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class ClassListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`tax_class`,
      fields: {
        id: { expression: sql`class_id`, type: 'number' },
        class_name: { expression: sql`class_name`, searchable: true },
        class_type: { expression: sql`class_type` },
      },
    };
  }
}
