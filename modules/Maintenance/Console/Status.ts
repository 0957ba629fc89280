import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { describeMaintenance } from '../Model/maintenance';

export default class Status implements Command {
  readonly signature = 'maintenance:status';
  readonly description = 'Say whether the shop is closed for maintenance';

  async execute(_input: CommandInput, output: CommandOutput): Promise<void> {
    output.write(describeMaintenance());
  }
}
