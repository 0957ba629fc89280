import type { Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { Block } from '#framework/layout';
import { pricedCards, type PricedCard } from '#modules/Catalog/Api/pricedCards';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';

const MAX_IDS = 20;

/** The first `limit` products of `?ids=3,1,2` that the store view lists. */
export default class Cards extends Block {
  static template = 'Cerise_Catalog::product/list/items';
  static inject = { listing: ProductListing };
  declare protected readonly deps: Deps<typeof Cards>;

  async load(): Promise<{ title: string; products: PricedCard[] }> {
    const ids = (currentRequest.get().param('ids') ?? '').split(',', MAX_IDS).map(Number);
    const cards = (await this.deps.listing.cards(ids)).slice(0, Number(this.arguments['limit'] ?? 4));
    return { title: __('Recently viewed'), products: await pricedCards(cards) };
  }
}
