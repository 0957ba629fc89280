import { resolve } from 'node:path';
import type { Command } from 'commander';
import { hasCeriseInstalled, initProject } from '../../scaffold/initProject';

export function addInitCommand(program: Command, packageDirectory: string): void {
  program
    .command('init [folder]')
    .description('Create a project that holds only your own themes, extensions and settings')
    .action((folder = '.') => {
      const directory = resolve(folder);
      const written = initProject(packageDirectory, directory);
      const steps = hasCeriseInstalled(directory) ? 'npm start' : 'npm install && npm start';
      console.log([...written, `To open the shop, run this in ${directory}: ${steps}`].join('\n'));
    });
}
