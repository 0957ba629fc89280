import { resolve } from 'node:path';
import type { Command } from 'commander';
import { ensurePrismaClient } from '../../build/tools';
import { typeCheck } from '../../check/typeCheck';
import type { Environment } from '../../environment';
import { loadProject } from '../../project/loadProject';
import { progress } from '../terminal';

export function addCheckCommands(
  program: Command,
  { packageDirectory, projectDirectory }: Environment,
): void {
  program
    .command('check [directory]')
    .description('Validate every XML file and resolve every name, or only those of one extension or theme')
    .action(async (directory: string | undefined) => {
      await ensurePrismaClient(packageDirectory, progress);
      const { checkFolder } = await import('../../check/checkFolder');
      const mistakes = await checkFolder(
        loadProject(packageDirectory, projectDirectory),
        directory && resolve(directory),
      );
      for (const mistake of mistakes) console.log(mistake.message);
      process.exitCode = mistakes.length > 0 ? 1 : 0;
    });

  program
    .command('typecheck')
    .description('Type-check extensions and themes, and each override against the template that it replaces')
    .action(async () => {
      await ensurePrismaClient(packageDirectory, progress);
      process.exitCode = typeCheck(loadProject(packageDirectory, projectDirectory)) ? 0 : 1;
    });
}
