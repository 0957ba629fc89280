import { resolve } from 'node:path';
import type { Command, CommandInput, CommandOutput } from '#framework/console';
import { backupPath, createBackup } from '../Model/backups';

export default class Backup implements Command {
  readonly signature = 'backup [file]';
  readonly description =
    'Write the database, the media and the secret key to one file. The shop may be running';

  async execute({ args: [name] }: CommandInput, output: CommandOutput): Promise<void> {
    const file = name ? resolve(name) : backupPath('cerise');
    const { tables } = await createBackup(file);
    const rows = tables.reduce((sum, table) => sum + table.rows, 0);
    output.warn(
      `Saved ${rows} rows of ${tables.length} tables. Keep the file private: it holds the secret key.`,
    );
    output.write(file);
  }
}
