import { Command } from 'commander';
import { readEnvironment } from '../environment';
import { addCheckCommands } from './commands/check';
import { addCollectPhrasesCommand } from './commands/collectPhrases';
import { addExplainJsCommand } from './commands/explainJs';
import { addInitCommand } from './commands/init';
import { addMakeCommands } from './commands/make';
import { addMakeCrudCommand } from './commands/makeCrud';
import { addModuleSwitches } from './commands/module';
import { addServeCommands } from './commands/serve';
import { addThemeCommands } from './commands/theme';
import { addModuleCommands } from './moduleCommands';
import { describeError, progress } from './terminal';

export const BUILT_IN = [
  addServeCommands,
  addCheckCommands,
  addCollectPhrasesCommand,
  addExplainJsCommand,
  addMakeCommands,
  addMakeCrudCommand,
  addModuleSwitches,
  addThemeCommands,
];

async function run(packageDirectory: string): Promise<void> {
  const program = new Command('cerise').configureHelp({ sortSubcommands: true });
  addInitCommand(program, packageDirectory);
  // Every other command needs a project.
  if (process.argv[2] === 'init') return void (await program.parseAsync());

  const environment = readEnvironment(packageDirectory);
  for (const addCommands of BUILT_IN) addCommands(program, environment);

  // Built-in commands must work even when the project does not build.
  const isBuiltIn = program.commands.some((command) => command.name() === process.argv[2]);
  if (!isBuiltIn) await addModuleCommands(program, environment);
  await program.parseAsync();
}

export async function main(packageDirectory: string): Promise<void> {
  try {
    await run(packageDirectory);
  } catch (error) {
    progress(describeError(error));
    process.exitCode = 1;
  }
  // Exit once the output has drained, whatever timers a library has left behind.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
}
