import type { Deps } from '#framework/di';
import { url } from '#framework/http';
import type { MenuItem, MenuSource } from '#modules/Theme/Api/MenuSource';
import { Categories, type CategoryNode } from '../../Api/Categories';
import { currentCategory } from '../../Api/currentPage';

export default class CategoryMenu implements MenuSource {
  static inject = { categories: Categories };
  constructor(private readonly deps: Deps<typeof CategoryMenu>) {}

  async items(): Promise<MenuItem[]> {
    const activeIds = currentCategory.find()?.path ?? [];
    const toItem = (node: CategoryNode): MenuItem => ({
      label: node.name,
      url: url(node.urlPath),
      isActive: activeIds.includes(node.id),
      children: node.children.map(toItem),
    });
    return (await this.deps.categories.menu()).map(toItem);
  }
}
