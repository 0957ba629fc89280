import type { Command } from 'commander';
import { formatTable } from '../../../framework/console/formatTable';
import type { Environment } from '../../environment';
import { displayPath } from '../../project/files';
import { findModules, loadProject } from '../../project/loadProject';
import { readProjectFile, writeProjectFile } from '../../project/projectFile';
import { switchModules } from '../../project/switchModules';

export function addModuleSwitches(
  program: Command,
  { packageDirectory, projectDirectory }: Environment,
): void {
  const switchTo = (enables: boolean) => (names: string[]) => {
    const choices = switchModules(findModules(packageDirectory, projectDirectory), names, enables);
    const current = readProjectFile(projectDirectory);
    writeProjectFile(projectDirectory, { ...current, modules: { ...current.modules, ...choices } });
    const state = enables ? 'Enabled' : 'Disabled';
    console.log(`${state} ${Object.keys(choices).join(', ')}. A running "npm start" needs a restart.`);
  };
  program.command('module:enable <modules...>').description('Enable modules').action(switchTo(true));
  program
    .command('module:disable <modules...>')
    .description('Disable modules. Their data stays')
    .action(switchTo(false));

  program
    .command('module:status')
    .description('List the modules in load order')
    .action(() => {
      const rows = loadProject(packageDirectory, projectDirectory).modules.map((module) => [
        module.name,
        module.isEnabled ? 'enabled' : 'disabled',
        module.isCore ? 'core' : displayPath(projectDirectory, module.directory),
      ]);
      console.log(formatTable([['Module', 'State', 'Source'], ...rows]));
    });
}
