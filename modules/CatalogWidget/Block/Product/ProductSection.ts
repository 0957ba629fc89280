import { sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { pricedCards, type PricedCard } from '#modules/Catalog/Api/pricedCards';
import { ProductListing, type ListingQuery } from '#modules/Catalog/Api/ProductListing';

const DEFAULT_COUNT = 8;
const MAX_COUNT = 48;

/** A titled grid of products that can be bought. Arguments: `title`, `products_count`. */
export default abstract class ProductSection extends Block {
  static template = 'Cerise_Catalog::product/list/items';
  static inject = { listing: ProductListing };
  declare protected readonly deps: Deps<typeof ProductSection>;

  protected abstract query(): Promise<ListingQuery>;

  protected abstract defaultTitle(): string;

  async load(): Promise<{ title: string; products: PricedCard[] }> {
    const { title, products_count: count } = this.arguments;
    const { conditions = [], ...query } = await this.query();
    const { items } = await this.deps.listing.list({
      ...query,
      conditions: [sql`product.is_saleable`, ...conditions],
      pageSize: Math.min(Math.max(Math.trunc(Number(count)) || DEFAULT_COUNT, 1), MAX_COUNT),
    });
    return { title: String(title || this.defaultTitle()), products: await pricedCards(items) };
  }
}
