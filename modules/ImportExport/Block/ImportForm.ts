import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import { Stores, type Website } from '#modules/Store/Api/Stores';
import { Importers } from '../Api/Importers';
import { allowedKinds } from '../Model/Admin/allowedKinds';
import { MAX_UPLOAD_MB, picturesFolder, toTask, type Task } from '../Model/Admin/task';

const RECENT = 20;

interface FormData {
  kinds: { name: string; label: string; behaviors: readonly string[] }[];
  websites: readonly Website[];
  maxMegabytes: number;
  folder: string;
  recent: Task[];
}

export default class ImportForm extends Block {
  static cacheable = false;
  static inject = { importers: Importers, stores: Stores };
  declare protected readonly deps: Deps<typeof ImportForm>;

  async load(): Promise<FormData> {
    const allowed = await allowedKinds(this.deps.importers);
    const where = { kind: { in: allowed.map(([name]) => name) } };
    const recent = await db().importTask.findMany({ where, orderBy: { id: 'desc' }, take: RECENT });
    return {
      kinds: allowed.map(([name, kind]) => ({ name, label: kind.label(), behaviors: kind.behaviors })),
      websites: await this.deps.stores.websites(),
      maxMegabytes: MAX_UPLOAD_MB,
      folder: picturesFolder(),
      recent: recent.map(toTask),
    };
  }
}
