import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { BASE_THEME, canonicalId, canonicalThemeId } from '#framework/module';
import {
  childNamed,
  childrenNamed,
  didYouMean,
  isTrue,
  requiredAttribute,
  SourceError,
} from '#framework/xml';
import { displayPath, listDirectories, readXmlFile } from './files';
import { sortModules } from './moduleOrder';
import type { ModuleSource, Project, ThemeSource } from './Project';
import { readManifest, readProjectFile } from './projectFile';

function vendorFolders(directory: string): string[] {
  return listDirectories(directory).flatMap((vendor) =>
    listDirectories(join(directory, vendor)).map((name) => join(directory, vendor, name)),
  );
}

function dependencyFolders(projectDirectory: string): string[] {
  const { dependencies = {} } = readManifest(projectDirectory);
  return Object.keys(dependencies).map((name) => join(projectDirectory, 'node_modules', name));
}

export function readModule(projectDirectory: string, directory: string, isCore: boolean): ModuleSource {
  const root = readXmlFile(projectDirectory, join(directory, 'etc/module.xml'));
  const declaration = childNamed(root, 'module');
  if (!declaration) throw new SourceError(root, 'module.xml needs a <module> element.');
  const name = requiredAttribute(declaration, 'name');
  if (!/^[A-Z][A-Za-z0-9]*_[A-Z][A-Za-z0-9]*$/.test(name)) {
    throw new SourceError(declaration, `"${name}" is not a module name. Write it as Vendor_Module.`);
  }
  const sequence = childrenNamed(childNamed(declaration, 'sequence'), 'module').map((node) => ({
    name: canonicalId(requiredAttribute(node, 'name')),
    isOptional: isTrue(node.attributes['optional']),
    node,
  }));
  const isEnabled = !isTrue(declaration.attributes['disabled']);
  return { name, directory: realpathSync(directory), isCore, isEnabled, sequence, declaration };
}

export function readTheme(projectDirectory: string, directory: string): ThemeSource {
  const root = readXmlFile(projectDirectory, join(directory, 'theme.xml'));
  const folderId = displayPath(join(directory, '../..'), directory);
  const id = directory.includes('node_modules')
    ? requiredAttribute(root, 'id')
    : root.attributes['id'] || folderId;
  return {
    id,
    title: childNamed(root, 'title')?.text || id,
    area: childNamed(root, 'area')?.text === 'adminhtml' ? 'adminhtml' : 'frontend',
    parent: canonicalThemeId(childNamed(root, 'parent')?.text || BASE_THEME),
    directory: realpathSync(directory),
    isEnabled: !isTrue(root.attributes['disabled']),
  };
}

function checkUniqueNames(modules: readonly ModuleSource[]): void {
  for (const module of modules) {
    const first = modules.find((other) => other.name === module.name);
    if (first === module) continue;
    throw new SourceError(
      module.declaration,
      `${module.name} is also declared in ${first?.declaration.file}.`,
    );
  }
}

/** A copy of a theme's folder keeps the id in its `theme.xml`, and the files of both would be mixed. */
function checkUniqueIds(projectDirectory: string, themes: readonly ThemeSource[]): void {
  const fileOf = ({ directory }: ThemeSource): string =>
    displayPath(projectDirectory, join(directory, 'theme.xml'));
  for (const theme of themes) {
    const first = themes.find((other) => other.id === theme.id) ?? theme;
    if (first === theme) continue;
    throw new SourceError(
      { file: fileOf(theme), line: 1 },
      `${theme.id} is also declared in ${fileOf(first)}.`,
    );
  }
}

function checkParents(projectDirectory: string, installed: readonly ThemeSource[]): void {
  const themes = installed.filter((theme) => theme.isEnabled);
  const byId = new Map(themes.map((theme) => [theme.id, theme]));
  for (const theme of themes) {
    const root = readXmlFile(projectDirectory, join(theme.directory, 'theme.xml'));
    const position = childNamed(root, 'parent') ?? root;
    if (installed.some(({ id, isEnabled }) => id === theme.parent && !isEnabled)) {
      throw new SourceError(position, `${theme.id} needs the theme ${theme.parent}, which is disabled.`);
    }
    if (theme.parent !== BASE_THEME && !byId.has(theme.parent)) {
      const hint = didYouMean(theme.parent, [BASE_THEME, ...byId.keys()]);
      throw new SourceError(position, `There is no theme "${theme.parent}".${hint}`);
    }
    const ancestors = new Set<ThemeSource>();
    for (let current = byId.get(theme.parent); current; current = byId.get(current.parent)) {
      if (ancestors.has(current)) throw new SourceError(position, `The parents of ${theme.id} form a cycle.`);
      ancestors.add(current);
    }
  }
}

/** Every module that is installed, in no order, with the merchant's choice of which are enabled. */
export function findModules(packageDirectory: string, directory: string): ModuleSource[] {
  const coreDirectory = join(packageDirectory, 'modules');
  const coreFolders = listDirectories(coreDirectory).map((name) => join(coreDirectory, name));
  const otherFolders = [...vendorFolders(join(directory, 'extensions')), ...dependencyFolders(directory)];
  const choices = readProjectFile(directory).modules ?? {};

  const modules = [...coreFolders, ...otherFolders]
    .filter((folder) => existsSync(join(folder, 'etc/module.xml')))
    .map((folder) => readModule(directory, folder, coreFolders.includes(folder)))
    .map((module) => ({ ...module, isEnabled: choices[module.name] ?? module.isEnabled }));
  checkUniqueNames(modules);
  return modules;
}

/** Every theme that is installed, with the merchant's choice of which are enabled. */
export function findThemes(directory: string): ThemeSource[] {
  const choices = readProjectFile(directory).themes ?? {};
  return [...vendorFolders(join(directory, 'themes')), ...dependencyFolders(directory)]
    .filter((folder) => existsSync(join(folder, 'theme.xml')))
    .map((folder) => readTheme(directory, folder))
    .map((theme) => ({ ...theme, isEnabled: choices[theme.id] ?? theme.isEnabled }));
}

/** Finds modules and themes in the core, in the project's folders and among its npm dependencies. */
export function loadProject(packageDirectory: string, directory: string): Project {
  const installedThemes = findThemes(directory);
  checkParents(directory, installedThemes);
  const themes = installedThemes.filter((theme) => theme.isEnabled);
  checkUniqueIds(directory, themes);
  const modules = sortModules(findModules(packageDirectory, directory));
  return { packageDirectory, directory, generatedDirectory: join(directory, 'generated'), modules, themes };
}
