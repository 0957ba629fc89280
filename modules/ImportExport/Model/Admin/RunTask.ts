import { mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { log, settings } from '#framework/context';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { Job } from '#framework/jobs';
import { MediaStorage } from '#modules/Media/Api/MediaStorage';
import { Importers } from '../../Api/Importers';
import type { ImportReport } from '../../Api/ImportReport';
import { picturesFolder, toTask, type Task } from './task';
import { TaskRecorder } from './TaskRecorder';

function messageOf(error: unknown): string {
  if (error instanceof UserError) return error.message;
  log().error({ err: error }, 'An import failed');
  return __(
    'The import stopped on an error, which is in the server’s log. What was saved is whole, and the file can be imported again.',
  );
}

/** Runs an import of the admin. If its process dies, the queue starts it again from the top. */
export default class RunTask implements Job<{ id: number }> {
  static inject = { importers: Importers, storage: MediaStorage };
  constructor(private readonly deps: Deps<typeof RunTask>) {}

  async execute({ id }: { id: number }): Promise<void> {
    const row = await db().importTask.findFirst({ where: { id, status: { in: ['waiting', 'running'] } } });
    if (!row?.upload) return;
    const task = toTask(row);
    await db().importRefusal.deleteMany({ where: { taskId: id } });
    const recorder = new TaskRecorder(id);
    const error = await this.run(task, row.upload, recorder.report).then(() => undefined, messageOf);
    await recorder.finish(error);
    if (task.options.dryRun && !error) return;
    await this.deps.storage.delete(row.upload);
    await db().importTask.update({ where: { id }, data: { upload: null } });
  }

  private async run({ id, kind, options }: Task, upload: string, report: ImportReport): Promise<void> {
    const { dataDirectory } = settings();
    const path = join(dataDirectory, `import-task-${id}`);
    try {
      const bytes = await this.deps.storage.read(upload);
      if (!bytes) throw new UserError('The uploaded file is gone. Upload it again.');
      await mkdir(dataDirectory, { recursive: true });
      await writeFile(path, bytes, { mode: 0o600 });
      await this.deps.importers.run(kind, path, { ...options, images: picturesFolder() }, report);
    } finally {
      await rm(path, { force: true });
    }
  }
}
