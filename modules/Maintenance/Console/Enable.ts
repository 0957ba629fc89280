import { isIP } from 'node:net';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { UserError } from '#framework/error';
import { describeMaintenance, startMaintenance } from '../Model/maintenance';

export default class Enable implements Command {
  readonly signature = 'maintenance:enable';
  readonly description = 'Close the storefront and REST on every node';
  readonly options = { '--ip <addresses>': 'Visitors who may still come in, separated by commas' };

  async execute({ options }: CommandInput, output: CommandOutput): Promise<void> {
    const addresses = String(options['ip'] ?? '')
      .split(/[\s,]+/)
      .filter(Boolean);
    const wrong = addresses.find((address) => !isIP(address));
    if (wrong) throw new UserError('"%1" is not an IP address.', wrong);
    await startMaintenance(addresses);
    output.write(describeMaintenance());
  }
}
