import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { MediaStorage } from '#modules/Media/Api/MediaStorage';

const KEPT_MS = 7 * 86_400_000;

/** Uploads and error reports hold customers' data, so they are kept for a week only. */
export default class CleanTasks {
  static inject = { storage: MediaStorage };
  constructor(private readonly deps: Deps<typeof CleanTasks>) {}

  async execute(): Promise<void> {
    const where = { createdAt: { lt: new Date(Date.now() - KEPT_MS) } };
    for (const { upload } of await db().importTask.findMany({ where, select: { upload: true } })) {
      if (upload) await this.deps.storage.delete(upload);
    }
    await db().importTask.deleteMany({ where });
  }
}
