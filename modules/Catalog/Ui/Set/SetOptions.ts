import type { Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { PRODUCT } from '../../Api/product';

export default class SetOptions implements OptionSource {
  static inject = { sets: AttributeSets };
  constructor(private readonly deps: Deps<typeof SetOptions>) {}

  async toOptionArray(): Promise<Option[]> {
    return (await this.deps.sets.list(PRODUCT)).map(({ id, name }) => ({ value: id, label: name }));
  }
}
