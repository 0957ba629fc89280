import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { Bitmap } from '#modules/Catalog/Api/Bitmap';
import { Categories, type CategoryNode } from '#modules/Catalog/Api/Categories';
import { currentCategory } from '#modules/Catalog/Api/currentPage';
import { requestedValues, type Facet, type FacetContext, type FacetSource } from '../Api/facet';

function branchIds({ id, children }: CategoryNode): number[] {
  return [id, ...children.filter(({ isActive }) => isActive).flatMap(branchIds)];
}

/** The sub-categories of an anchor category or, on any other list, the top of the menu. */
export default class CategoryFacet implements FacetSource {
  static inject = { categories: Categories };
  constructor(private readonly deps: Deps<typeof CategoryFacet>) {}

  async facets({ set }: FacetContext): Promise<Facet[]> {
    const chosen = requestedValues('cat');
    const nodes = await this.deps.categories.nodes();
    const placesOf = (node: CategoryNode): Bitmap =>
      Bitmap.union(
        set.ids.length,
        branchIds(nodes.get(node.id) ?? node).flatMap((id) => set.categories.get(id) ?? []),
      );
    const items = (await this.offered()).map((node) => ({
      value: String(node.id),
      label: node.name,
      isChosen: chosen.includes(String(node.id)) || chosen.includes(node.name.toLowerCase()),
      places: placesOf(node),
    }));
    return [{ code: 'cat', label: __('Category'), look: 'list', position: -Infinity, items }];
  }

  private async offered(): Promise<CategoryNode[]> {
    const category = currentCategory.find();
    if (!category) return this.deps.categories.menu();
    return category.isAnchor ? category.children.filter(({ isActive }) => isActive) : [];
  }
}
