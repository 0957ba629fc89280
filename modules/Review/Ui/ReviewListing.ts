import { sql } from '#framework/db';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';

export default class ReviewListing extends SqlListingProvider {
  protected source(): ListingSource {
    const name = sql`
      SELECT name FROM catalog_product_index WHERE product_id = product.id ORDER BY store_id LIMIT 1`;
    return {
      from: sql`review JOIN catalog_product product ON product.id = review.product_id
        JOIN store_website website ON website.id = review.website_id`,
      fields: {
        id: { expression: sql`review.id`, type: 'number' },
        created_at: { expression: sql`review.created_at`, type: 'date' },
        status: { expression: sql`review.status` },
        product: { expression: sql`coalesce((${name}), product.sku)`, searchable: true },
        sku: { expression: sql`product.sku`, searchable: true },
        rating: { expression: sql`rating`, type: 'number' },
        nickname: { expression: sql`nickname`, searchable: true },
        title: { expression: sql`title`, searchable: true },
        detail: { expression: sql`detail`, searchable: true },
        website: { expression: sql`website.name` },
      },
    };
  }
}
