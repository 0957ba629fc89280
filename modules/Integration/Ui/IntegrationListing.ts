import { sql } from '#framework/db';
import { ALL_RESOURCES } from '#modules/Backend/Api/acl';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class IntegrationListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`integration`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        name: { expression: sql`name`, searchable: true },
        is_active: { expression: sql`is_active::int`, type: 'number' },
        has_all: { expression: sql`(${ALL_RESOURCES} = ANY(resources))::int`, type: 'number' },
        created_at: { expression: sql`created_at`, type: 'date' },
      },
    };
  }
}
