import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class WebhookListing extends SqlListingProvider {
  protected source(): ListingSource {
    const countOf = (status: string): ListingSource['fields'][string] => ({
      expression: sql`(SELECT count(*) FROM webhook_delivery WHERE webhook_id = webhook.id AND status = ${status})`,
      type: 'number',
    });
    return {
      from: sql`webhook`,
      fields: {
        id: { expression: sql`webhook.id`, type: 'number' },
        name: { expression: sql`name`, searchable: true },
        host: { expression: sql`substring(url FROM '://(?:[^/]*@)?([^/?#]+)')`, searchable: true },
        is_active: { expression: sql`is_active::int`, type: 'number' },
        pending: countOf('pending'),
        failed: countOf('failed'),
      },
    };
  }
}
