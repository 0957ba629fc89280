import { currentContext } from '#framework/context';
import { execute, sql } from '#framework/db';
import type { Token } from '#framework/di';

export const JOB_TASK = 'cerise_job';

/** Background work. It may run more than once, so it must be safe to repeat. @api */
export interface Job<Payload> {
  execute(payload: Payload): Promise<void>;
}

/** @api */
export interface JobOptions {
  runAt?: Date;
  /** A waiting job with the same key is replaced. */
  key?: string;
  /** Failures are retried with growing pauses. The default is 25, which spans about three days. */
  maxAttempts?: number;
}

export interface JobEnvelope {
  className: string;
  payload: unknown;
}

/** Queues a job in the current transaction. The payload must survive JSON. It runs in the admin store. @api */
export async function enqueue<Payload>(
  job: Token<Job<Payload>>,
  payload: Payload,
  options: JobOptions = {},
): Promise<void> {
  const className = currentContext().runtime.container('crontab').config.classes.nameOf(job);
  if (!className) throw new Error(`${job.name} cannot be queued: it is not a class of an enabled module.`);
  const envelope: JobEnvelope = { className, payload };
  await execute(sql`
    SELECT graphile_worker.add_job(
      ${JOB_TASK}, ${JSON.stringify(envelope)}::json,
      run_at := ${options.runAt ?? null}, job_key := ${options.key ?? null},
      max_attempts := ${options.maxAttempts ?? 25})`);
}
