import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { describeMaintenance, endMaintenance } from '../Model/maintenance';

export default class Disable implements Command {
  readonly signature = 'maintenance:disable';
  readonly description = 'Open the shop again';

  async execute(_input: CommandInput, output: CommandOutput): Promise<void> {
    await endMaintenance();
    output.write(describeMaintenance());
  }
}
