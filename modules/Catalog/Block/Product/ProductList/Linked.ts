import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { currentProduct } from '../../../Api/currentPage';
import { pricedCards, type PricedCard } from '../../../Api/pricedCards';
import type { LinkType } from '../../../Api/product';
import { ProductListing } from '../../../Api/ProductListing';

/** The products that the current one links to. Arguments: `type`, `title`. */
export default class Linked extends Block {
  static template = 'Cerise_Catalog::product/list/items';
  static inject = { listing: ProductListing };
  declare protected readonly deps: Deps<typeof Linked>;

  async load(): Promise<{ title: string; products: PricedCard[] }> {
    const { product } = currentProduct.get();
    const type = this.arguments['type'] as LinkType;
    const hasLinks = product.links.some((link) => link.type === type);
    const cards = hasLinks ? await this.deps.listing.linked([product.id], type) : [];
    return { title: String(this.arguments['title'] ?? ''), products: await pricedCards(cards) };
  }
}
