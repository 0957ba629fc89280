import { Logger, run, runMigrations, runOnce, type Runner, type RunnerOptions } from 'graphile-worker';
import { currentContext, log, type Runtime } from '#framework/context';
import { connectionPool } from '#framework/db';
import { JOB_TASK, type Job, type JobEnvelope } from './enqueue';

const CONCURRENCY = 3;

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

/** Takes jobs from the queue. Any number of processes may run one. */
export class JobWorker {
  private runner?: Runner;
  private readonly options: RunnerOptions;

  constructor(inBackground: RunInBackground) {
    const task = (envelope: unknown): Promise<void> => inBackground(() => runJob(envelope as JobEnvelope));
    this.options = { ...baseOptions(currentContext().runtime), taskList: { [JOB_TASK]: task } };
  }

  async start(): Promise<void> {
    this.runner = await run({ ...this.options, concurrency: CONCURRENCY, parsedCronItems: [] });
  }

  /** Runs every job that is due, and returns. */
  async drain(): Promise<void> {
    await runOnce(this.options);
  }

  /** Waits for the jobs in progress. */
  async stop(): Promise<void> {
    await this.runner?.stop();
  }
}

async function runJob({ className, payload }: JobEnvelope): Promise<void> {
  try {
    await currentContext().runtime.container('crontab').getNamed<Job<unknown>>(className).execute(payload);
  } catch (error) {
    log().error({ err: error, job: className }, 'A job failed');
    throw error;
  }
}
