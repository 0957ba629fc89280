import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { pricedCards, type PricedCard } from '#modules/Catalog/Api/pricedCards';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';
import { CurrentCart } from '../../Api/CurrentCart';

const MAX_PRODUCTS = 4;

export default class Crosssell extends Block {
  static template = 'Cerise_Catalog::product/list/items';
  static cacheable = false;
  static inject = { current: CurrentCart, listing: ProductListing };
  declare protected readonly deps: Deps<typeof Crosssell>;

  async load(): Promise<{ title: string; products: PricedCard[] }> {
    const productIds = (await this.deps.current.priced())?.cart.items.map((item) => item.productId);
    const cards = productIds ? await this.deps.listing.linked(productIds, 'crosssell') : [];
    return { title: __('You may also like'), products: await pricedCards(cards.slice(0, MAX_PRODUCTS)) };
  }
}
