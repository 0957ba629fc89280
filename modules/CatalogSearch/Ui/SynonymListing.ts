import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class SynonymListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`search_synonym_group`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        synonyms: { expression: sql`synonyms`, searchable: true },
        store_id: { expression: sql`coalesce(store_id, 0)`, type: 'number' },
      },
    };
  }
}
