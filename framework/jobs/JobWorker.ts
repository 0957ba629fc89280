import { Logger, parseCronItems, run, runMigrations, runOnce } from 'graphile-worker';
import type { Runner, RunnerOptions, TaskList } from 'graphile-worker';
import { currentContext, log, type Runtime } from '#framework/context';
import { connectionPool, execute, sql, withAdvisoryLock } from '#framework/db';
import { dispatch } from '#framework/event';
import { JOB_TASK, type Job, type JobEnvelope } from './enqueue';

const CONCURRENCY = 3;
const MINUTE_TASK = 'cerise_minute';
const JOB_LOCK = 'cerise:job:';

/** Runs `work` in a fresh context of the `crontab` area. */
export type RunInBackground = <T>(work: () => Promise<T>) => Promise<T>;

function baseOptions({ logger }: Runtime): RunnerOptions {
  return {
    pgPool: connectionPool(),
    noHandleSignals: true,
    logger: new Logger(() => (level, message) => {
      if (['error', 'warning'].includes(level)) logger.warn(message);
    }),
  };
}

export async function migrateJobQueue(): Promise<void> {
  await runMigrations(baseOptions(currentContext().runtime));
}

/** Takes jobs from the queue. Any number of processes may run one; one of them fires `minute_passed`. */
export class JobWorker {
  private runner?: Runner;
  private readonly options: RunnerOptions;

  constructor(private readonly inBackground: RunInBackground) {
    const taskList: TaskList = {
      [JOB_TASK]: (envelope, { job }) =>
        inBackground(() => withAdvisoryLock(JOB_LOCK + job.id, () => runJob(envelope as JobEnvelope))),
      [MINUTE_TASK]: () =>
        inBackground(async () => {
          await freeAbandonedJobs();
          await dispatch('minute_passed', { now: new Date() });
        }),
    };
    this.options = { ...baseOptions(currentContext().runtime), taskList };
  }

  async start(): Promise<void> {
    const options = { maxAttempts: 1, backfillPeriod: 0, jobKey: MINUTE_TASK, priority: -1 };
    const parsedCronItems = parseCronItems([{ task: MINUTE_TASK, match: '* * * * *', options }]);
    await this.inBackground(freeAbandonedJobs);
    this.runner = await run({ ...this.options, concurrency: CONCURRENCY, parsedCronItems });
  }

  /** Runs every job that is due, and returns. */
  async drain(): Promise<void> {
    await this.inBackground(freeAbandonedJobs);
    await runOnce(this.options);
  }

  /** Waits for the jobs in progress. */
  async stop(): Promise<void> {
    await this.runner?.stop();
  }
}

/**
 * The queue would keep a dead worker's claim for four hours. A live worker holds its job's advisory lock from
 * just after the claim, so an older claim with a free lock is abandoned.
 */
async function freeAbandonedJobs(): Promise<void> {
  await execute(sql`
    SELECT graphile_worker.force_unlock_workers(array_agg(locked_by))
    FROM graphile_worker.jobs
    WHERE CASE WHEN task_identifier = ${JOB_TASK} AND locked_at < now() - interval '45 seconds'
      THEN pg_try_advisory_xact_lock(hashtextextended(${JOB_LOCK} || id, 0)) END`);
}

async function runJob({ className, payload }: JobEnvelope): Promise<void> {
  try {
    await currentContext().runtime.container('crontab').getNamed<Job<unknown>>(className).execute(payload);
  } catch (error) {
    log().error({ err: error, job: className }, 'A job failed');
    throw error;
  }
}
