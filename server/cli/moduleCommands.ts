import type { Command } from 'commander';
import type { CommandInput, CommandOutput } from '#framework/console';
import { buildProject } from '../build/buildProject';
import { loadApplication } from '../build/outputs';
import { openDatabase } from '../database/openDatabase';
import type { Environment } from '../environment';
import { settingsFor } from '../settingsFor';
import { progress } from './terminal';

const output: CommandOutput = { write: (line) => console.log(line), warn: progress };

/** Adds the commands that modules declare. The database starts only when one of them runs. */
export async function addModuleCommands(program: Command, environment: Environment): Promise<void> {
  const project = await buildProject(environment, progress);
  const settings = settingsFor(environment, 'production', '');
  const application = await loadApplication(project, settings);

  for (const command of application.commands()) {
    const entry = program.command(command.signature).description(command.description);
    for (const [flag, description] of Object.entries(command.options ?? {})) entry.option(flag, description);

    entry.action(async () => {
      const database = await openDatabase(environment, progress);
      const abandon = (): void => void database.release().finally(() => process.exit(130));
      process.once('SIGINT', abandon).once('SIGTERM', abandon);
      settings.databaseUrl = database.url;
      try {
        await application.open();
        const input: CommandInput = { args: entry.args, options: entry.opts() };
        process.exitCode = (await application.run('global', () => command.execute(input, output))) ?? 0;
      } finally {
        await application.close();
        await database.release();
      }
    });
  }
}
