import type { Command, CommandInput, CommandOutput } from '#framework/console';

/** Every command first brings the database up to date, so this one has only to report. It suits a deploy script. */
export default class SetupUpgrade implements Command {
  readonly signature = 'setup:upgrade';
  readonly description = 'Apply migrations and data patches without serving';

  async execute(_input: CommandInput, output: CommandOutput): Promise<void> {
    output.write('The database is up to date.');
  }
}
