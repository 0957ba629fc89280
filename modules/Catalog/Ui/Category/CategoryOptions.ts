import type { Deps } from '#framework/di';
import { Categories, TREE_ROOT_ID, type CategoryNode } from '../../Api/Categories';

interface TreeOption {
  value: number;
  label: string;
  optgroup: TreeOption[];
}

function toOption({ id, name, children }: CategoryNode): TreeOption {
  return { value: id, label: name, optgroup: children.map(toOption) };
}

export default class CategoryOptions {
  static inject = { categories: Categories };
  constructor(private readonly deps: Deps<typeof CategoryOptions>) {}

  async toOptionArray(): Promise<TreeOption[]> {
    return (await this.deps.categories.nodes()).get(TREE_ROOT_ID)?.children.map(toOption) ?? [];
  }
}
