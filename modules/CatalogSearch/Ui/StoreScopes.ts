import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';

export default class StoreScopes implements OptionSource {
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof StoreScopes>) {}

  async toOptionArray(): Promise<Option[]> {
    const stores = await this.deps.stores.list();
    return [
      { value: 0, label: __('All store views') },
      ...stores.map(({ id, name }) => ({ value: id, label: name })),
    ];
  }
}
