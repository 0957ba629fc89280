import { resolve } from 'node:path';
import { countOtherProcesses } from '#framework/cache';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { UserError } from '#framework/error';
import { backupPath, restoreBackup } from '../Model/backups';

export default class Restore implements Command {
  readonly signature = 'restore <file>';
  readonly description = 'Replace the database and the media with a backup. Stop the shop first';

  async execute({ args: [file = ''] }: CommandInput, output: CommandOutput): Promise<void> {
    if ((await countOtherProcesses()) > 0) {
      throw new UserError('A server or another command is using this database. Stop it, then restore.');
    }
    const fallback = backupPath('before-restore');
    const { createdAt } = await restoreBackup(resolve(file), fallback);
    output.write(`The shop is as it was at ${createdAt}. What it held until now is in ${fallback}`);
  }
}
