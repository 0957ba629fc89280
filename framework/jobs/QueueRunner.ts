import { EventEmitter } from 'node:events';
import { runTaskList, type SharedOptions, type TaskList, type WorkerPool } from 'graphile-worker';
import type pg from 'pg';

const CONCURRENCY = 3;
const PROBE_INTERVAL_MS = 1_000;

/**
 * Keeps a pool of the queue's workers alive. A worker that cannot record a job's end exits for good, so after any
 * database error the whole pool is replaced, as soon as the database answers again.
 */
export class QueueRunner {
  private current?: WorkerPool;
  private readonly retiring = new Set<Promise<void>>();
  private probe?: NodeJS.Timeout;

  constructor(
    private readonly options: SharedOptions,
    private readonly tasks: TaskList,
    private readonly connections: pg.Pool,
  ) {}

  start(): void {
    const events = new EventEmitter();
    const options = { ...this.options, events, concurrency: CONCURRENCY };
    const pool = runTaskList(options, this.tasks, this.connections);
    this.current = pool;
    for (const failure of ['worker:fatalError', 'worker:getJob:error']) {
      events.on(failure, () => this.replaceLater(pool));
    }
  }

  /** Waits for the jobs in progress. */
  async stop(): Promise<void> {
    clearTimeout(this.probe);
    this.retire();
    await Promise.all(this.retiring);
  }

  private replaceLater(broken: WorkerPool): void {
    if (broken !== this.current) return;
    const replace = (): void => {
      if (broken !== this.current) return;
      this.retire();
      this.start();
    };
    this.probe ??= setTimeout(async () => {
      const isBack = await this.connections.query('SELECT 1').catch(() => false);
      this.probe = undefined;
      if (isBack) replace();
      else this.replaceLater(broken);
    }, PROBE_INTERVAL_MS);
  }

  private retire(): void {
    if (!this.current) return;
    const stopped = this.current.gracefulShutdown().finally(() => this.retiring.delete(stopped));
    this.retiring.add(stopped);
    this.current = undefined;
  }
}
