import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { RATES } from '../Model/tables';

export default class RateListing extends SqlListingProvider {
  protected source(): ListingSource {
    const region = sql`coalesce((SELECT name FROM directory_country_region WHERE id = tax_rate.region_id), '*')`;
    return {
      from: RATES.from,
      fields: {
        ...RATES.fields,
        code: { expression: sql`code`, searchable: true },
        region: { expression: region, searchable: true },
      },
    };
  }
}
