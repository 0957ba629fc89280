import { resolve } from '#framework/context';
import { sql } from '#framework/db';
import { Stores } from '#modules/Store/Api/Stores';
import type { Row } from '#modules/Ui/Api/DataProvider';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { linkTo } from '../Model/links';

export default class SubscriberListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`newsletter_subscriber subscriber LEFT JOIN store ON store.id = subscriber.store_id`,
      fields: {
        id: { expression: sql`subscriber.id`, type: 'number' },
        email: { expression: sql`email`, searchable: true },
        status: { expression: sql`status` },
        store_id: { expression: sql`store_id`, type: 'number' },
        store_name: { expression: sql`store.name` },
        requested_at: { expression: sql`requested_at`, type: 'date' },
        confirmed_at: { expression: sql`confirmed_at`, type: 'date' },
        unsubscribed_at: { expression: sql`unsubscribed_at`, type: 'date' },
      },
    };
  }

  protected override async complete(rows: Row[]): Promise<Row[]> {
    const stores = await resolve(Stores).list();
    return rows.map((row) => {
      const subscriber = { id: Number(row['id']), email: String(row['email']), round: 0 };
      const store = stores.find(({ id }) => id === row['store_id']);
      return { ...row, unsubscribe_url: linkTo('unsubscribe', subscriber, store) };
    });
  }
}
