import type { Deps } from '#framework/di';
import { currentRequest, url } from '#framework/http';
import { Block } from '#framework/layout';
import { Categories, DEFAULT_CATEGORY_ID, TREE_ROOT_ID, type CategoryNode } from '../../../Api/Categories';

export interface Branch {
  id: number;
  name: string;
  url: string;
  isActive: boolean;
  isCurrent: boolean;
  isOpen: boolean;
  children: Branch[];
}

interface TreeView {
  roots: Branch[];
  moveUrl: string;
  addChildUrl: string;
  addRootUrl: string;
}

export default class Tree extends Block {
  static template = 'Cerise_Catalog::category/tree';
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof Tree>;

  async load(): Promise<TreeView> {
    const request = currentRequest.get();
    const nodes = await this.deps.categories.nodes();
    const currentId = request.idParam('id');
    const focus = nodes.get(currentId ?? request.idParam('parent') ?? DEFAULT_CATEGORY_ID);
    const toBranch = ({ id, name, isActive, level, children }: CategoryNode): Branch => ({
      id,
      name,
      url: url('catalog/category/edit', { id, store: request.idParam('store') }),
      isActive,
      isCurrent: id === currentId,
      isOpen: level === 1 || children.length === 0 || Boolean(focus?.path.includes(id)),
      children: children.map(toBranch),
    });
    return {
      roots: nodes.get(TREE_ROOT_ID)?.children.map(toBranch) ?? [],
      moveUrl: url('catalog/category/move'),
      addChildUrl: url('catalog/category/add', { parent: focus?.id }),
      addRootUrl: url('catalog/category/add', { parent: TREE_ROOT_ID }),
    };
  }
}
