import type { Deps } from '#framework/di';
import { currentRequest } from '#framework/http';
import { Block } from '#framework/layout';
import { pricedCards, type PricedCard } from '#modules/Catalog/Api/pricedCards';
import { Search } from '../Api/Search';
import { tidy } from '../Model/words';

const MIN_LENGTH = 2;

export default class Suggestions extends Block {
  static template = 'Cerise_CatalogSearch::suggestions';
  static inject = { search: Search };
  declare protected readonly deps: Deps<typeof Suggestions>;

  async load(): Promise<{ text: string; products: PricedCard[] }> {
    const text = tidy(currentRequest.get().param('q') ?? '');
    const limit = Number(this.arguments['limit']);
    const cards = text.length < MIN_LENGTH ? [] : await this.deps.search.suggest(text, limit);
    return { text, products: await pricedCards(cards) };
  }
}
