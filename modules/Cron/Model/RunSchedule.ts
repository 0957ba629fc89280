import { currentContext, log } from '#framework/context';
import { execute, ifLockIsFree, queryOne, sql } from '#framework/db';
import type { Job } from '#framework/jobs';
import { requiredAttribute } from '#framework/xml';
import type { Schedule } from '../Api/Schedule';
import { cronJobs } from './crontab';

/** Runs one row of the schedule, unless the same job is running elsewhere. */
export default class RunSchedule implements Job<{ id: number }> {
  async execute({ id }: { id: number }): Promise<void> {
    const schedule = await queryOne<Schedule>(
      sql`SELECT id, job_code AS "jobCode", scheduled_at AS "scheduledAt" FROM cron_schedule WHERE id = ${id}`,
    );
    if (schedule) await ifLockIsFree(`cerise:cron:${schedule.jobCode}`, () => this.run(schedule));
  }

  private async run(schedule: Schedule): Promise<void> {
    // With the job's lock in hand, a row that says "running" belongs to a worker that died.
    const claimed = await execute(sql`
      UPDATE cron_schedule SET status = 'running', executed_at = now()
      WHERE id = ${schedule.id} AND status IN ('pending', 'running')`);
    if (claimed === 0) return;

    let failure: string | null = null;
    try {
      await callJob(schedule);
    } catch (error) {
      log().error({ err: error }, `The cron job "${schedule.jobCode}" failed`);
      failure = error instanceof Error ? error.message : String(error);
    }
    await execute(sql`
      UPDATE cron_schedule
      SET status = ${failure === null ? 'success' : 'error'}, messages = ${failure}, finished_at = now()
      WHERE id = ${schedule.id}`);
  }
}

async function callJob(schedule: Schedule): Promise<void> {
  const node = cronJobs().find((job) => job.code === schedule.jobCode)?.node;
  if (!node) throw new Error('The job is no longer declared.');
  const container = currentContext().runtime.container('crontab');
  const instance = container.getNamed<object>(requiredAttribute(node, 'instance'), node);
  const method = Reflect.get(instance, requiredAttribute(node, 'method')) as (run: Schedule) => unknown;
  await method.call(instance, schedule);
}
