import type { Deps } from '#framework/di';
import type { Option, OptionSource } from '#framework/layout';
import { Stores } from '../Stores';

/** @api */
export default class StoreViews implements OptionSource {
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof StoreViews>) {}

  async toOptionArray(): Promise<Option[]> {
    return (await this.deps.stores.list()).map(({ id, name }) => ({ value: id, label: name }));
  }
}
