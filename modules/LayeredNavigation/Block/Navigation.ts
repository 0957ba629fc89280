import { pool, type Deps } from '#framework/di';
import { Block, type Page } from '#framework/layout';
import { PRODUCT } from '#modules/Catalog/Api/product';
import type { ProductList } from '#modules/Catalog/Api/productList';
import { Attributes } from '#modules/Eav/Api/Attributes';
import type { FacetSource } from '../Api/facet';
import { applyFacets, currentLayer, type Layer } from '../Model/layer';

/** An attribute with one of these codes would take a parameter that means something else. */
const RESERVED_CODES = ['p', 'q', 'cat'];

/** Filters the block that its `list` argument names. With `in_search`, it offers the filters for search results. */
export default class Navigation extends Block {
  static template = 'Cerise_LayeredNavigation::layer/view';
  static inject = { attributes: Attributes, sources: pool<FacetSource>() };
  declare protected readonly deps: Deps<typeof Navigation>;

  async prepare(page: Page): Promise<void> {
    const list = page.block<Block & ProductList>(String(this.arguments['list']));
    if (!list) return;
    const set = await list.candidates();
    const setting = this.arguments['in_search'] ? 'isFilterableInSearch' : 'isFilterable';
    const attributes = (await this.deps.attributes.list(PRODUCT)).filter(
      (attribute) => attribute[setting] && !RESERVED_CODES.includes(attribute.code),
    );
    const sources = Object.values(this.deps.sources).filter(Boolean);
    const facets = (await Promise.all(sources.map((source) => source.facets({ set, attributes })))).flat();
    facets.sort((first, second) => first.position - second.position);

    const layer = applyFacets(set, facets);
    currentLayer.set(layer);
    list.filterWith(layer);
    if (layer.chips.length > 0) page.setMeta('robots', 'noindex,follow');
  }

  load(): { layer: Layer | undefined } {
    return { layer: currentLayer.find() };
  }
}
