import { join } from 'node:path';
import type { Registry } from '#framework/module';
import { displayPath } from '../project/files';
import { enabledModules, type Project } from '../project/Project';
import { classFiles, etcFiles, migrations, translationFiles, viewXmlFiles } from '../project/sources';
import { viewFiles } from '../project/viewFiles';
import { writeAtomically } from './stamp';

/** Writes `registry.js`: a static import of every class and template. Its `readRegistry` adds the data to them. */
export function writeRegistryCode(project: Project): string {
  const modules = enabledModules(project);
  const imports = ["import { readFileSync } from 'node:fs';"];
  const importFile = (file: string): string => {
    const binding = `file${imports.length}`;
    const path = `./${displayPath(project.generatedDirectory, file)}`;
    imports.push(`import * as ${binding} from ${JSON.stringify(path)};`);
    return binding;
  };
  const classes = classFiles(modules).map(
    ({ className, file }) => `${JSON.stringify(className)}: ${importFile(file)},`,
  );
  const templates = viewFiles(project, modules, 'templates').map((template) => {
    const binding = importFile(join(project.directory, template.file));
    return `{ ...${JSON.stringify(template)}, component: Reflect.get(${binding}, 'default') },`;
  });

  const source = [
    ...imports,
    'export const readRegistry = () => ({',
    "...JSON.parse(readFileSync(new URL('./registry.json', import.meta.url), 'utf8')),",
    `classFiles: {\n${classes.join('\n')}\n},`,
    `templates: [\n${templates.join('\n')}\n],`,
    '});',
  ];
  const file = join(project.generatedDirectory, 'registry.js');
  writeAtomically(file, source.join('\n'));
  return file;
}

/** Writes `registry.json`: all configuration, already parsed. */
export function writeRegistryData(project: Project, assets: Registry['assets']): void {
  const modules = enabledModules(project);
  const data: Omit<Registry, 'classFiles' | 'templates'> = {
    modules: modules.map((module) => module.name),
    disabledModules: project.modules.filter((module) => !module.isEnabled).map((module) => module.name),
    themes: project.themes.map(({ id, title, area, parent }) => ({ id, title, area, parent })),
    etc: etcFiles(project, modules),
    viewXml: viewXmlFiles(project, modules),
    translations: translationFiles(project, modules),
    migrations: migrations(project, modules),
    assets,
  };
  writeAtomically(join(project.generatedDirectory, 'registry.json'), JSON.stringify(data));
}
