import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import { ProductTypes } from '../../Api/ProductTypes';

export default class TypeOptions implements OptionSource {
  static inject = { types: ProductTypes };
  constructor(private readonly deps: Deps<typeof TypeOptions>) {}

  toOptionArray(): Option[] {
    const { types } = this.deps;
    return types.ids().map((id) => ({ value: id, label: __(types.get(id).label) }));
  }
}
