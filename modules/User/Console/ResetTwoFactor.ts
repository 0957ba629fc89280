import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { db } from '#framework/db';
import { UserError } from '#framework/error';
import { disableTwoFactor } from '../Model/TwoFactor/factors';

export default class ResetTwoFactor implements Command {
  readonly signature = 'admin:user:reset-two-factor <username>';
  readonly description = "Remove an admin user's authenticator app and recovery codes";

  async execute({ args }: CommandInput, output: CommandOutput): Promise<void> {
    const username = (args[0] ?? '').trim().toLowerCase();
    const user = await db().adminUser.findUnique({ where: { username } });
    if (!user) throw new UserError('There is no admin user "%1".', username);
    const wasOn = await disableTwoFactor(user.id);
    output.write(`Two-factor sign-in ${wasOn ? 'is now' : 'was already'} off for "${username}".`);
  }
}
