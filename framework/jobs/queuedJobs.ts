import { sql } from '#framework/db';
import { JOB_TASK } from './enqueue';

/** A query for the jobs that have not succeeded yet. One with the status `error` has no attempt left. */
export const queuedJobs = sql`
  SELECT job.id, stored.payload ->> 'className' AS class_name, job.run_at, job.attempts, job.last_error,
    CASE
      WHEN job.locked_at IS NOT NULL THEN 'running'
      WHEN job.attempts >= job.max_attempts THEN 'error'
      ELSE 'pending'
    END AS status
  FROM graphile_worker.jobs job
  JOIN graphile_worker._private_jobs stored ON stored.id = job.id
  WHERE job.task_identifier = ${JOB_TASK}`;
