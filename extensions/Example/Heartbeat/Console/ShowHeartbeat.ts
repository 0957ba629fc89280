import type { Command, CommandInput, CommandOutput } from 'cerise-commerce/framework/console';
import { argument, type Deps } from 'cerise-commerce/framework/di';
import { readBeats } from '../Model/beats';

export default class ShowHeartbeat implements Command {
  static inject = { silentMinutes: argument(5) };
  readonly signature = 'example:heartbeat';
  readonly description = 'Show when cron last ran and the server last started';

  constructor(private readonly deps: Deps<typeof ShowHeartbeat>) {}

  async execute(_input: CommandInput, output: CommandOutput): Promise<number> {
    const beats = await readBeats();
    for (const { source, count, minutesAgo } of beats) {
      output.write(`${source}: ${count} in all, the last ${minutesAgo} min ago`);
    }
    const { silentMinutes } = this.deps;
    if (beats.some(({ source, minutesAgo }) => source === 'cron' && minutesAgo < silentMinutes)) return 0;
    output.warn(`Cron has not run in the last ${silentMinutes} minutes. Is the server running?`);
    return 1;
  }
}
