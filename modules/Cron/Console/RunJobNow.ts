import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { currentStore, withStore } from '#framework/context';
import { db } from '#framework/db';
import type { Deps } from '#framework/di';
import { didYouMean } from '#framework/xml';
import { cronJobs } from '../Model/crontab';
import RunSchedule from '../Model/RunSchedule';

export default class RunJobNow implements Command {
  static inject = { runSchedule: RunSchedule };
  readonly signature = 'cron:run <job>';
  readonly description = 'Run one cron job now. The server runs the schedule by itself';

  constructor(private readonly deps: Deps<typeof RunJobNow>) {}

  async execute({ args: [jobCode = ''] }: CommandInput, output: CommandOutput): Promise<number> {
    const codes = cronJobs().map((job) => job.code);
    if (!codes.includes(jobCode)) {
      output.warn(`There is no cron job "${jobCode}".${didYouMean(jobCode, codes)}`);
      return 1;
    }
    const { id } = await db().cronSchedule.create({ data: { jobCode, scheduledAt: new Date() } });
    await withStore(currentStore(), () => this.deps.runSchedule.execute({ id: Number(id) }), 'crontab');

    const { status, messages } = await db().cronSchedule.findUniqueOrThrow({ where: { id } });
    const outcome = status === 'pending' ? 'it is running already, so this run waits for the server' : status;
    output.write([jobCode, outcome, messages].filter(Boolean).join(': '));
    return status === 'error' ? 1 : 0;
  }
}
