import { EVERYTHING, purge } from '#framework/cache';
import type { Command, CommandInput, CommandOutput } from '#framework/console';

export default class CleanCache implements Command {
  readonly signature = 'cache:clean';
  readonly description = 'Empty every cache. Needed only after changing the database by hand';

  async execute(_input: CommandInput, output: CommandOutput): Promise<void> {
    await purge([EVERYTHING]);
    output.write('Every cache is empty.');
  }
}
