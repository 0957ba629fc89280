import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';
import { ALL_STORES } from '../Api/storeViews';

export default class StoreViewOptions implements OptionSource {
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof StoreViewOptions>) {}

  async toOptionArray(): Promise<Option[]> {
    const stores = (await this.deps.stores.list()).map(({ id, name }) => ({ value: id, label: name }));
    return [{ value: ALL_STORES, label: __('All store views') }, ...stores];
  }
}
