import type { Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import type { UiConfig } from '#framework/ui-component';
import { Categories, TREE_ROOT_ID, type CategoryNode } from '#modules/Catalog/Api/Categories';
import EntityChooser from './EntityChooser';

function optionsBelow({ children }: CategoryNode, path: readonly string[]): Option[] {
  return children.flatMap((child) => [
    { value: child.id, label: [...path, child.name].join(' / ') },
    ...optionsBelow(child, [...path, child.name]),
  ]);
}

/** Offers the categories that have a page, each named by its path. */
export default class CategoryChooser extends EntityChooser implements OptionSource {
  static inject = { categories: Categories };
  declare protected readonly deps: Deps<typeof CategoryChooser>;
  protected readonly entity = 'category';

  async toOptionArray(): Promise<Option[]> {
    const roots = (await this.deps.categories.nodes()).get(TREE_ROOT_ID)?.children ?? [];
    return roots.flatMap((root) => optionsBelow(root, roots.length > 1 ? [root.name] : []));
  }

  protected async options(): Promise<UiConfig> {
    return { options: await this.toOptionArray() };
  }
}
