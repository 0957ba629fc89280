import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Categories, type CategoryNode } from '#modules/Catalog/Api/Categories';
import { currentSearch } from '../Api/Search';

const MAX_CATEGORIES = 8;

export default class NoResults extends Block {
  static template = 'Cerise_CatalogSearch::no-results';
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof NoResults>;

  async load(): Promise<{ text: string; categories: CategoryNode[] }> {
    const menu = await this.deps.categories.menu();
    return { text: currentSearch.get().text, categories: menu.slice(0, MAX_CATEGORIES) };
  }
}
