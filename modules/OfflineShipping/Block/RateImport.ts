import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Stores, type Website } from '#modules/Store/Api/Stores';

export default class RateImport extends Block {
  static template = 'Cerise_OfflineShipping::tablerate/import';
  static inject = { stores: Stores };
  declare protected readonly deps: Deps<typeof RateImport>;

  async load(): Promise<{ websites: readonly Website[] }> {
    return { websites: await this.deps.stores.websites() };
  }
}
