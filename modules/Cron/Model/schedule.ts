import { log } from '#framework/context';
import { execute, query, sql, transaction } from '#framework/db';
import { currentTimeZone } from '#framework/i18n';
import { enqueue } from '#framework/jobs';
import { cronJobs, groupMinutes, upcomingRuns, type CronJob } from './crontab';
import RunSchedule from './RunSchedule';

const DAY_MINUTES = 24 * 60;

function shifted(moment: Date, minutes: number): Date {
  return new Date(moment.getTime() + minutes * 60_000);
}

/** Plans each job's next runs, queues the one that is due, and tidies its history. Repeating it changes nothing. */
export function advanceSchedule(now: Date): Promise<void> {
  return transaction(async () => {
    await execute(sql`SELECT pg_advisory_xact_lock(hashtextextended('cerise:cron', 0))`);
    const jobs = cronJobs();
    await execute(sql`DELETE FROM cron_schedule WHERE job_code <> ALL(${jobs.map((job) => job.code)})`);
    for (const job of jobs) {
      await queueDueRun(job, now);
      await plan(job, now);
      await tidy(job, now);
    }
  });
}

function plannedRuns({ code, group, expression }: CronJob, now: Date): Date[] {
  if (expression === '') return [];
  try {
    return upcomingRuns(
      expression,
      currentTimeZone(),
      now,
      shifted(now, groupMinutes(group, 'schedule_ahead_for')),
    );
  } catch (error) {
    log().error({ err: error }, `The cron job "${code}" has the invalid schedule "${expression}"`);
    return [];
  }
}

async function plan(job: CronJob, now: Date): Promise<void> {
  const runs = plannedRuns(job, now);
  await execute(sql`
    DELETE FROM cron_schedule
    WHERE job_code = ${job.code} AND status = 'pending' AND scheduled_at > ${now} AND scheduled_at <> ALL(${runs})`);
  await execute(sql`
    INSERT INTO cron_schedule (job_code, scheduled_at)
    SELECT ${job.code}, unnest(${runs}::timestamptz[]) ON CONFLICT DO NOTHING`);
}

/** Only the latest due run starts, and only while it is fresh, so no backlog ever builds up. */
async function queueDueRun({ code, group }: CronJob, now: Date): Promise<void> {
  const [latest] = await query<{ id: number }>(sql`
    SELECT id FROM cron_schedule
    WHERE job_code = ${code} AND status = 'pending'
      AND scheduled_at BETWEEN ${shifted(now, -groupMinutes(group, 'schedule_lifetime'))} AND ${now}
    ORDER BY scheduled_at DESC LIMIT 1`);
  await execute(sql`
    UPDATE cron_schedule SET status = 'missed', messages = 'It could not start in time.'
    WHERE job_code = ${code} AND status = 'pending' AND scheduled_at <= ${now} AND id <> ${latest?.id ?? 0}`);
  if (latest) await enqueue(RunSchedule, { id: latest.id }, { key: `cron:${latest.id}`, maxAttempts: 3 });
}

async function tidy({ code, group }: CronJob, now: Date): Promise<void> {
  await execute(sql`
    UPDATE cron_schedule SET status = 'error', messages = 'It did not finish within a day.'
    WHERE job_code = ${code} AND status = 'running' AND scheduled_at < ${shifted(now, -DAY_MINUTES)}`);
  // The latest success stays, so that the schedule always shows when the job last worked.
  await execute(sql`
    DELETE FROM cron_schedule
    WHERE job_code = ${code} AND (
      (status IN ('missed', 'error')
        AND scheduled_at < ${shifted(now, -groupMinutes(group, 'history_failure_lifetime'))})
      OR (status = 'success'
        AND scheduled_at < ${shifted(now, -groupMinutes(group, 'history_success_lifetime'))}
        AND scheduled_at < (
          SELECT max(scheduled_at) FROM cron_schedule WHERE job_code = ${code} AND status = 'success')))`);
}
