import { Cron } from 'croner';
import { execute, sql } from '#framework/db';

export const MINUTE_TASK = 'cerise_minute';

/** Queues this minute's tick, unless another process has. */
export async function queueMinuteTick(): Promise<void> {
  const minute = sql`date_trunc('minute', ${new Date()}::timestamptz)`;
  await execute(sql`
    WITH claimed AS (
      INSERT INTO graphile_worker._private_known_crontabs AS known (identifier, known_since, last_execution)
      VALUES (${MINUTE_TASK}, ${minute}, ${minute})
      ON CONFLICT (identifier) DO UPDATE SET last_execution = excluded.last_execution
        WHERE known.last_execution IS DISTINCT FROM excluded.last_execution
      RETURNING identifier
    )
    SELECT graphile_worker.add_job(identifier, job_key := identifier, max_attempts := 1, priority := -1)
    FROM claimed`);
}

/** The queue has a clock of its own, but one database error stops that for good. Gives the function that stops this one. */
export function everyMinute(tick: () => Promise<void>): () => void {
  const clock = new Cron('* * * * *', tick);
  return () => clock.stop();
}
