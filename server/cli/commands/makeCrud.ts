import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { descendants } from '#framework/xml';
import { writeAtomically } from '../../build/stamp';
import type { Environment } from '../../environment';
import { displayPath, readXmlFile } from '../../project/files';
import { crudFiles } from '../../scaffold/crud/crudFiles';
import { crudNames } from '../../scaffold/crud/crudNames';
import { writeNewFiles } from '../../scaffold/writeNewFiles';

/** The id and front name of the admin route that the module already has. */
function existingRoute(projectDirectory: string, folder: string): Record<string, string | undefined> {
  const file = join(folder, 'etc/adminhtml/routes.xml');
  const nodes = existsSync(file) ? descendants(readXmlFile(projectDirectory, file)) : [];
  return nodes.find((node) => node.tag === 'route')?.attributes ?? {};
}

export function addMakeCrudCommand(
  program: Command,
  { packageDirectory, projectDirectory }: Environment,
): void {
  program
    .command('make:crud <module> <entity>')
    .description('Create an entity with its table, listing, form, menu item and permission')
    .action((module: string, entity: string) => {
      const folder = join(projectDirectory, 'extensions', ...module.split('_'));
      const { id: route = module.toLowerCase(), frontName = route } = existingRoute(projectDirectory, folder);
      const names = crudNames(module, entity, route);
      const { own, shared } = crudFiles(packageDirectory, folder, names);

      const written = writeNewFiles(projectDirectory, folder, own);
      for (const [path, content] of Object.entries(shared)) {
        writeAtomically(join(folder, path), content);
        written.push(displayPath(projectDirectory, join(folder, path)));
      }
      const address = `/admin/${frontName}/${names.controller}`;
      console.log([...written, `After a restart, its listing is ${address}`].join('\n'));
    });
}
