import type { Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import { Categories } from '#modules/Catalog/Api/Categories';

export default class RootCategories implements OptionSource {
  static inject = { categories: Categories };
  constructor(private readonly deps: Deps<typeof RootCategories>) {}

  async toOptionArray(): Promise<Option[]> {
    const nodes = [...(await this.deps.categories.nodes()).values()];
    return nodes.filter(({ level }) => level === 1).map(({ id, name }) => ({ value: id, label: name }));
  }
}
