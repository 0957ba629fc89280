import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Categories, type CategoryNode } from '../../Api/Categories';
import { currentCategory } from '../../Api/currentPage';

/** The sub-categories or, for a category that has none, its siblings. */
export default class Children extends Block {
  static template = 'Cerise_Catalog::category/children';
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof Children>;

  async load(): Promise<{ categories: CategoryNode[]; currentId: number }> {
    const { id, parentId, level } = currentCategory.get();
    const nodes = await this.deps.categories.nodes();
    const below = (nodeId: number | null): CategoryNode[] =>
      nodes.get(nodeId ?? 0)?.children.filter((node) => node.isActive && node.includeInMenu) ?? [];

    const children = below(id);
    const isInMenuBar = level <= 2;
    const siblings = isInMenuBar ? [] : below(parentId);
    const fallback = siblings.length > 1 ? siblings : [];
    return { categories: children.length > 0 ? children : fallback, currentId: id };
  }
}
