import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Stores, type Website } from '#modules/Store/Api/Stores';
import { Exporters } from '../Api/Exporters';
import { allowedKinds } from '../Model/Admin/allowedKinds';

interface FormData {
  kinds: { name: string; label: string; isForOneWebsite: boolean }[];
  websites: readonly Website[];
}

export default class ExportForm extends Block {
  static cacheable = false;
  static inject = { exporters: Exporters, stores: Stores };
  declare protected readonly deps: Deps<typeof ExportForm>;

  async load(): Promise<FormData> {
    const allowed = await allowedKinds(this.deps.exporters);
    return {
      kinds: allowed.map(([name, kind]) => ({
        name,
        label: kind.label(),
        isForOneWebsite: kind.isForOneWebsite === true,
      })),
      websites: await this.deps.stores.websites(),
    };
  }
}
