import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import type { Option, OptionSource } from '#framework/layout';
import { Stores } from '#modules/Store/Api/Stores';

export default class StoreViews implements OptionSource {
  static inject = { stores: Stores };
  constructor(private readonly deps: Deps<typeof StoreViews>) {}

  async toOptionArray(): Promise<Option[]> {
    const views = [{ id: 0, name: __('All store views') }, ...(await this.deps.stores.list())];
    return views.map(({ id, name }) => ({ value: id, label: name }));
  }
}
