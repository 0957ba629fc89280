import { saveConfig } from '#framework/config';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { argument, type Deps } from '#framework/di';
import { UserError } from '#framework/error';

export default class SwitchCache implements Command {
  static inject = { enables: argument<boolean>(true) };
  readonly signature: string;
  readonly description: string;

  constructor(private readonly deps: Deps<typeof SwitchCache>) {
    this.signature = deps.enables ? 'cache:enable [type]' : 'cache:disable [type]';
    this.description = `Turn the page cache ${deps.enables ? 'on' : 'off'}. The only type is full_page`;
  }

  async execute({ args: [type = 'full_page'] }: CommandInput, output: CommandOutput): Promise<void> {
    if (type !== 'full_page') throw new UserError('There is no cache "%1". The only one is full_page.', type);
    await saveConfig('system/full_page_cache/enabled', this.deps.enables ? '1' : '0');
    output.write(`The page cache is ${this.deps.enables ? 'on' : 'off'}.`);
  }
}
