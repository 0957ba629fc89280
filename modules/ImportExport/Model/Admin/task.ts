import { join } from 'node:path';
import { requestSlot, settings } from '#framework/context';
import type { ImportTask } from '#prisma';
import type { ImportOptions } from '../../Api/Importers';

export const IMPORT_RESOURCE = 'Cerise_ImportExport::import';
export const EXPORT_RESOURCE = 'Cerise_ImportExport::export';

/** A request may have 64 MB, and the form needs a little of that. */
export const MAX_UPLOAD_MB = 63;

export type TaskResult = {
  done: number;
  total: number;
  created: number;
  updated: number;
  deleted: number;
  refusedRows: number;
  notes: string[];
  definitions: { heading: string; count: number; names: string[] }[];
  error?: string;
};

export interface Task extends Omit<ImportTask, 'options' | 'result' | 'status'> {
  status: 'waiting' | 'running' | 'finished' | 'failed';
  options: ImportOptions;
  result: TaskResult;
}

export const currentTask = requestSlot<Task>('import');

export function toTask(row: ImportTask): Task {
  const nothing = {
    done: 0,
    total: 0,
    created: 0,
    updated: 0,
    deleted: 0,
    refusedRows: 0,
    notes: [],
    definitions: [],
  };
  return { ...row, result: { ...nothing, ...(row.result as object) } } as Task;
}

/** The only folder that an upload may take pictures and downloads from. */
export function picturesFolder(): string {
  return join(settings().dataDirectory, 'import', 'images');
}
