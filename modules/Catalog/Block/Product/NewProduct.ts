import { sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { pricedCards, type PricedCard } from '../../Api/pricedCards';
import { ProductListing, type ListingQuery } from '../../Api/ProductListing';

/** The latest products that can be bought. */
export function newestProducts(count: number): ListingQuery {
  return { sort: 'newest', pageSize: count, conditions: [sql`product.is_saleable`] };
}

/** Arguments: `title`, `products_count`. */
export default class NewProduct extends Block {
  static template = 'Cerise_Catalog::product/list/items';
  static inject = { listing: ProductListing };
  declare protected readonly deps: Deps<typeof NewProduct>;

  async load(): Promise<{ title: string; products: PricedCard[] }> {
    const { items } = await this.deps.listing.list(
      newestProducts(Number(this.arguments['products_count'] ?? 8)),
    );
    return { title: String(this.arguments['title'] ?? ''), products: await pricedCards(items) };
  }
}
