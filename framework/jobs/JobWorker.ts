import { Logger, runMigrations, runOnce, type RunnerOptions, type TaskList } from 'graphile-worker';
import { currentContext, log, type Runtime } from '#framework/context';
import { connectionPool, execute, sql, withAdvisoryLock } from '#framework/db';
import { dispatch } from '#framework/event';
import { JOB_TASK, type Job, type JobEnvelope } from './enqueue';
import { everyMinute, MINUTE_TASK, queueMinuteTick } from './minuteTicks';
import { QueueRunner } from './QueueRunner';

const JOB_LOCK = 'cerise:job:';

/** Runs `work` in a fresh context of the `crontab` area. */
type RunInBackground = <T>(work: () => Promise<T>) => Promise<T>;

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
  private readonly runner: QueueRunner;
  private stopTicking?: () => void;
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
    this.runner = new QueueRunner(this.options, taskList, connectionPool());
  }

  async start(): Promise<void> {
    await this.inBackground(freeAbandonedJobs);
    this.runner.start();
    this.stopTicking = everyMinute(() =>
      this.inBackground(queueMinuteTick).catch((error: Error) =>
        this.options.logger?.warn(`The scheduled jobs have missed a minute: ${error.message}`),
      ),
    );
  }

  /** Runs every job that is due, and returns. */
  async drain(): Promise<void> {
    await this.inBackground(freeAbandonedJobs);
    await runOnce(this.options);
  }

  /** Waits for the jobs in progress. */
  async stop(): Promise<void> {
    this.stopTicking?.();
    await this.runner.stop();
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
