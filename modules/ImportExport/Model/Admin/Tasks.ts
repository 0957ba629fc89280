import { randomUUID } from 'node:crypto';
import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { NotFoundError, UserError } from '#framework/error';
import { enqueue } from '#framework/jobs';
import { currentAdmin, requireResource } from '#modules/Backend/Api/access';
import { noteChange } from '#modules/Backend/Api/changes';
import { MediaStorage } from '#modules/Media/Api/MediaStorage';
import { Importers, type ImportOptions } from '../../Api/Importers';
import RunTask from './RunTask';
import { MAX_UPLOAD_MB, toTask, type Task } from './task';

/** The admin's imports. Each method checks that the user may handle that kind of data. */
export default class Tasks {
  static inject = { importers: Importers, storage: MediaStorage };
  constructor(private readonly deps: Deps<typeof Tasks>) {}

  async get(id = 0): Promise<Task> {
    const row = await db().importTask.findUnique({ where: { id } });
    if (!row) throw new NotFoundError('There is no such import. Reports are kept for a week.');
    await requireResource(this.deps.importers.get(row.kind).resource);
    return toTask(row);
  }

  async start(kind: string, file: File | undefined, options: ImportOptions): Promise<number> {
    await this.authorize(kind, options);
    if (!file) throw new UserError('Choose a CSV or XLSX file.');
    if (file.size > MAX_UPLOAD_MB * 2 ** 20) {
      throw new UserError(
        'The file is larger than %1 MB. Split it, or import it from the command line.',
        MAX_UPLOAD_MB,
      );
    }
    // Any server may take the job. A folder whose name starts with a dot is never served.
    const upload = `.import/${randomUUID()}`;
    await this.deps.storage.write(upload, new Uint8Array(await file.arrayBuffer()));
    const fileName = file.name.replace(/\p{Cc}/gu, '').slice(0, 200);
    return this.queue({ kind, fileName, upload, options });
  }

  /** Imports the file of a finished dry run, once. */
  async confirm(id: number | undefined): Promise<number> {
    const task = await this.get(id);
    await this.authorize(task.kind, task.options);
    return transaction(async () => {
      const where = { id: task.id, status: 'finished', upload: { not: null } };
      const { count } = await db().importTask.updateMany({ where, data: { upload: null } });
      if (count === 0) throw new UserError('This file has been imported already, or is still being checked.');
      return this.queue({ ...task, options: { ...task.options, dryRun: false } });
    });
  }

  private async authorize(kind: string, { behavior }: ImportOptions): Promise<void> {
    const { resource, deleteResource = resource } = this.deps.importers.get(kind, behavior);
    await requireResource(resource);
    if (behavior === 'delete') await requireResource(deleteResource);
  }

  private queue({
    kind,
    fileName,
    upload,
    options,
  }: Pick<Task, 'kind' | 'fileName' | 'upload' | 'options'>): Promise<number> {
    return transaction(async () => {
      const { username: userName } = await currentAdmin();
      const { id } = await db().importTask.create({
        data: { userName, kind, fileName, upload, options: { ...options } },
      });
      await enqueue(RunTask, { id });
      const after = { kind, behavior: options.behavior, dryRun: options.dryRun };
      await noteChange({ entity: 'import', id, label: fileName, after });
      return id;
    });
  }
}
