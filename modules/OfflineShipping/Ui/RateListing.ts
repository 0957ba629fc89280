import { sql } from '#framework/db';
import { resolve } from '#framework/context';
import { baseCurrency } from '#modules/Directory/Api/money';
import { Stores } from '#modules/Store/Api/Stores';
import type { Row } from '#modules/Ui/Api/DataProvider';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class RateListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`shipping_tablerate rate JOIN store_website website ON website.id = rate.website_id`,
      fields: {
        id: { expression: sql`rate.id`, type: 'number' },
        website_id: { expression: sql`website_id`, type: 'number' },
        website: { expression: sql`website.name`, searchable: true },
        country_id: { expression: sql`country_id`, searchable: true },
        region_code: { expression: sql`region_code`, searchable: true },
        postcode: { expression: sql`postcode`, searchable: true },
        condition_name: { expression: sql`condition_name` },
        condition_value: { expression: sql`trim_scale(condition_value)`, type: 'number' },
        price: { expression: sql`price`, type: 'number' },
      },
    };
  }

  protected override async complete(rows: Row[]): Promise<Row[]> {
    const stores = await resolve(Stores).list();
    return rows.map((row) => {
      const store = stores.find(({ websiteId }) => websiteId === row['website_id']);
      return { ...row, currency: baseCurrency(store) };
    });
  }
}
