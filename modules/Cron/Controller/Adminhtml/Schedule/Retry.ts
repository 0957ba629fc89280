import { execute, sql } from '#framework/db';
import { __ } from '#framework/i18n';
import { MassAction } from '#modules/Ui/Api/MassAction';

export default class Retry extends MassAction {
  static resource = 'Cerise_Cron::schedule';
  readonly listing = 'job_queue_listing';

  async apply(ids: string[]): Promise<void> {
    await execute(
      sql`SELECT graphile_worker.reschedule_jobs(${ids}::bigint[], run_at := now(), attempts := 0)`,
    );
  }

  summary(count: number): string {
    return __('%1 job(s) will run now.', count);
  }
}
