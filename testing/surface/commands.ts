import { Command } from 'commander';
import { BUILT_IN } from '../../server/cli/main';
import { addModuleCommands } from '../../server/cli/moduleCommands';
import type { Environment } from '../../server/environment';
import type { Fact } from './report';

function linesOf({ registeredArguments, options }: Command): string[] {
  return [
    `needs ${registeredArguments.filter(({ required }) => required).length} arguments`,
    ...registeredArguments.map(({ variadic }, index) => `takes #${index + 1}${variadic ? '...' : ''}`),
    ...options.map(({ long, short, required }) => `${long ?? short}${required ? ' <value>' : ''}`),
  ];
}

export async function commandFacts(environment: Environment): Promise<Fact[]> {
  const program = new Command();
  for (const addCommands of BUILT_IN) addCommands(program, environment);
  await addModuleCommands(program, environment);
  return program.commands.flatMap((command) => linesOf(command).map((line): Fact => [command.name(), line]));
}
