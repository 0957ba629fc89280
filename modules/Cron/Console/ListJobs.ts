import { formatTable, type Command, type CommandInput, type CommandOutput } from '#framework/console';
import { query, sql } from '#framework/db';
import { formatDate } from '#framework/i18n';
import { cronJobs } from '../Model/crontab';

export default class ListJobs implements Command {
  readonly signature = 'cron:list';
  readonly description = 'List the cron jobs and how each last ran';

  async execute(_input: CommandInput, output: CommandOutput): Promise<void> {
    const lastRuns = await query<{ job_code: string; status: string; scheduled_at: Date }>(sql`
      SELECT DISTINCT ON (job_code) job_code, status, scheduled_at FROM cron_schedule
      WHERE status <> 'pending' ORDER BY job_code, scheduled_at DESC`);
    const rows = cronJobs().map(({ code, group, expression }) => {
      const last = lastRuns.find((run) => run.job_code === code);
      return [
        code,
        group,
        expression || 'never',
        last ? `${last.status}, ${formatDate(last.scheduled_at)}` : '',
      ];
    });
    output.write(formatTable([['Job', 'Group', 'Schedule', 'Last run'], ...rows]));
  }
}
