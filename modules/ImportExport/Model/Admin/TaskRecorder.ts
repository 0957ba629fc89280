import { db } from '#framework/db';
import { ImportReport, type Refusal } from '../../Api/ImportReport';
import type { Task, TaskResult } from './task';

const SAVE_EVERY_MS = 500;
const MAX_NOTES = 200;
const MAX_NAMES = 100;
const MAX_TEXT_LENGTH = 1_000;
const BATCH_SIZE = 2_000;

/** A message may quote a damaged cell, which PostgreSQL could not store. */
function storable(text = ''): string {
  return text.slice(0, MAX_TEXT_LENGTH).replace(/[\0\p{Surrogate}]/gu, '\uFFFD');
}

/** Writes an import's report to the database while it grows, outside the import's own transactions. */
export class TaskRecorder {
  private readonly refusals: Refusal[] = [];
  private readonly notes: string[] = [];
  private progress = { done: 0, total: 0 };
  private saving: Promise<unknown> = Promise.resolve();
  private readonly timer = setInterval(() => this.saveSoon(), SAVE_EVERY_MS);

  readonly report = new ImportReport({
    refused: (refusal) => void this.refusals.push(refusal),
    warned: (note) => void (this.notes.length < MAX_NOTES && this.notes.push(storable(note))),
    progressed: (done, total) => void (this.progress = { done, total }),
  });

  constructor(private readonly id: number) {}

  async finish(error: string | undefined): Promise<void> {
    clearInterval(this.timer);
    await this.saving;
    await this.save(error ? 'failed' : 'finished', error && storable(error));
  }

  private saveSoon(): void {
    // What one try fails to save, the next one saves.
    this.saving = this.saving.then(() => this.save('running')).catch(() => undefined);
  }

  private async save(status: Task['status'], error?: string): Promise<void> {
    while (this.refusals.length > 0) {
      const data = this.refusals.slice(0, BATCH_SIZE).map(({ lines, column, subject, message }) => ({
        taskId: this.id,
        lines,
        column: storable(column),
        subject: storable(subject),
        message: storable(message),
      }));
      await db().importRefusal.createMany({ data });
      this.refusals.splice(0, data.length);
    }
    const { created, updated, deleted, refusedRows } = this.report;
    const definitions = [...this.report.definitions].map(([heading, names]) => ({
      heading,
      count: names.size,
      names: [...names].slice(0, MAX_NAMES),
    }));
    const result: TaskResult = {
      ...this.progress,
      created,
      updated,
      deleted,
      refusedRows,
      definitions,
      notes: this.notes,
      error,
    };
    await db().importTask.update({ where: { id: this.id }, data: { status, result } });
  }
}
