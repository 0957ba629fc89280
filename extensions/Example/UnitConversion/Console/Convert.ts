import type { Command, CommandInput, CommandOutput } from 'cerise-commerce/framework/console';
import { pool, type Deps } from 'cerise-commerce/framework/di';
import { UserError } from 'cerise-commerce/framework/error';
import type UnitSystem from '../Model/UnitSystem';

export default class Convert implements Command {
  static inject = { systems: pool<UnitSystem>() };
  readonly signature = 'example:convert <amount> <unit>';
  readonly description = 'Give a weight or a length in each system of units';

  constructor(private readonly deps: Deps<typeof Convert>) {}

  async execute({ args: [amount = '', unit = ''] }: CommandInput, output: CommandOutput): Promise<void> {
    if (!/^\d+(\.\d+)?$/.test(amount)) throw new UserError('"%1" is not an amount such as 2.5.', amount);
    for (const [name, system] of Object.entries(this.deps.systems)) {
      output.write(`${name}: ${system.express(amount, unit)}`);
    }
  }
}
