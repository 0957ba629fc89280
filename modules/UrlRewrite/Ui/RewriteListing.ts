import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { CUSTOM } from '../Model/paths';

export default class RewriteListing extends SqlListingProvider {
  protected source(): ListingSource {
    const origin = sql`CASE WHEN entity_type = ${CUSTOM} THEN 'custom' WHEN redirect_type = 0 THEN 'current' ELSE 'former' END`;
    return {
      from: sql`url_rewrite`,
      fields: {
        id: { expression: sql`id`, type: 'number' },
        request_path: { expression: sql`request_path`, searchable: true },
        target_path: { expression: sql`target_path`, searchable: true },
        redirect_type: { expression: sql`redirect_type`, type: 'number' },
        store_id: { expression: sql`store_id`, type: 'number' },
        origin: { expression: origin },
        description: { expression: sql`description`, searchable: true },
      },
    };
  }
}
