import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class TermListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`search_query`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        query_text: { expression: sql`query_text`, searchable: true },
        corrected_text: { expression: sql`corrected_text` },
        popularity: { expression: sql`popularity`, type: 'number' },
        num_results: { expression: sql`num_results`, type: 'number' },
        store_id: { expression: sql`store_id`, type: 'number' },
        updated_at: { expression: sql`updated_at`, type: 'date' },
      },
    };
  }
}
