import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join, sep } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { findModules, findThemes } from '../server/project/loadProject';
import type { ModuleSource } from '../server/project/Project';
import { readProjectFile, writeProjectFile } from '../server/project/projectFile';
import { requirementsOf } from '../server/project/switchModules';
import { packageDirectory } from './database';
import { runCerise } from './server';

/** A project beside the checkout's own, with the same extensions and themes, in which all of them are enabled. */
export const ALL_MODULES_PROJECT = join(packageDirectory, 'generated/all-modules');

export function installedModules(): ModuleSource[] {
  return findModules(packageDirectory, packageDirectory);
}

/** The named modules, and all that they cannot run without. */
export function withRequirements(names: readonly string[], modules: readonly ModuleSource[]): Set<string> {
  const needed = new Set(names);
  for (const name of needed) {
    for (const module of modules.filter((candidate) => candidate.name === name)) {
      for (const requirement of requirementsOf(module)) needed.add(requirement);
    }
  }
  return needed;
}

function extensions(): ModuleSource[] {
  return installedModules().filter((module) => !module.isCore);
}

export function isInDisabledExtension(file: string): boolean {
  return extensions().some(({ directory, isEnabled }) => !isEnabled && file.startsWith(directory + sep));
}

/**
 * Builds the project in which every extension and theme is on, unless it is up to date, and gives its folder.
 * @example startShop({ demo: true, projectDirectory: await buildWithAllModules() })
 */
export async function buildWithAllModules(): Promise<string> {
  mkdirSync(ALL_MODULES_PROJECT, { recursive: true });
  for (const folder of ['extensions', 'themes']) {
    const [target, link] = [join(packageDirectory, folder), join(ALL_MODULES_PROJECT, folder)];
    if (existsSync(target) && !existsSync(link)) symlinkSync(target, link, 'junction');
  }
  const modules = Object.fromEntries(extensions().map(({ name }) => [name, true]));
  const themes = Object.fromEntries(findThemes(packageDirectory).map(({ id }) => [id, true]));
  // Saving the same choices again would call for a new build.
  if (!isDeepStrictEqual(readProjectFile(ALL_MODULES_PROJECT), { modules, themes })) {
    writeProjectFile(ALL_MODULES_PROJECT, { modules, themes });
  }

  const { exitCode, stderr } = await runCerise(['build'], { CERISE_PROJECT_DIR: ALL_MODULES_PROJECT });
  if (exitCode !== 0) throw new Error(`The build with every extension on failed:\n${stderr}`);
  return ALL_MODULES_PROJECT;
}
