import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { Block } from '#framework/layout';
import type { ImportRefusal } from '#prisma';
import { Importers, type ImportBehavior } from '../Api/Importers';
import { currentTask, type Task } from '../Model/Admin/task';

const REFUSALS_SHOWN = 50;

interface TaskData {
  task: Task;
  label: string;
  behavior: ImportBehavior;
  refusals: ImportRefusal[];
  hasMoreRefusals: boolean;
}

export default class TaskView extends Block {
  static cacheable = false;
  static inject = { importers: Importers };
  declare protected readonly deps: Deps<typeof TaskView>;

  async load(): Promise<TaskData> {
    const task = currentTask.get();
    const importer = this.deps.importers.get(task.kind);
    const where = { taskId: task.id };
    const refusals = await db().importRefusal.findMany({
      where,
      orderBy: { id: 'asc' },
      take: REFUSALS_SHOWN + 1,
    });
    return {
      task,
      label: importer.label(),
      behavior: task.options.behavior ?? importer.behaviors[0],
      refusals: refusals.slice(0, REFUSALS_SHOWN),
      hasMoreRefusals: refusals.length > REFUSALS_SHOWN,
    };
  }
}
