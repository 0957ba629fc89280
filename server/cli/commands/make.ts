import { join } from 'node:path';
import type { Command } from 'commander';
import { BASE_THEME } from '#framework/module';
import type { Environment } from '../../environment';
import { OperatorError } from '../../OperatorError';
import { loadProject } from '../../project/loadProject';
import { checkModuleName } from '../../scaffold/checkModuleName';
import { moduleFiles, themeFiles } from '../../scaffold/starters';
import { writeNewFiles } from '../../scaffold/writeNewFiles';
import { chooseTheme } from '../../theme/overrides';

export function addMakeCommands(program: Command, { packageDirectory, projectDirectory }: Environment): void {
  program
    .command('make:module <name>')
    .description('Create an extension, such as Acme_Blog, with one working page')
    .action((name: string) => {
      checkModuleName(name);
      const folder = join(projectDirectory, 'extensions', ...name.split('_'));
      const frontName = name.toLowerCase();
      const files = moduleFiles({ packageDirectory, folder }, name, frontName);
      console.log(
        [...writeNewFiles(projectDirectory, folder, files), `Its page is /${frontName}`].join('\n'),
      );
    });

  program
    .command('make:theme <id>')
    .description('Create a storefront theme, such as Acme/autumn')
    .option('--parent <id>', 'the theme that it inherits from', BASE_THEME)
    .action((id: string, { parent }: { parent: string }) => {
      if (!/^[A-Z][A-Za-z0-9]*\/[A-Za-z0-9][\w-]*$/.test(id) || id === BASE_THEME) {
        throw new OperatorError(`"${id}" is not a theme id. Write it as Vendor/name.`);
      }
      if (parent !== BASE_THEME) chooseTheme(loadProject(packageDirectory, projectDirectory), parent);
      const folder = join(projectDirectory, 'themes', id);
      const written = writeNewFiles(
        projectDirectory,
        folder,
        themeFiles({ packageDirectory, folder }, id, parent),
      );
      console.log([...written, `To use it: bin/cerise config:set design/theme/theme_id ${id}`].join('\n'));
    });
}
