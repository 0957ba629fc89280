import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ViewFile } from '#framework/module';
import { SourceError } from '#framework/xml';
import { displayPath } from '../../project/files';
import type { Project } from '../../project/Project';
import { isUrl, mergeConfig, prefixesOf, resolveId, type MergedConfig } from './mergeConfig';
import { packageFile } from './packageFile';
import { readConfigFiles, type ConfigFile } from './requireConfig';
import {
  absolutePath,
  assetIdOf,
  filesForLocale,
  REQUIRE_CONFIG,
  webFiles,
  type WebTarget,
} from './webFiles';

const MODULE_FILE = /(?<!\.d)\.ts$|\.js$|\.html$/;

export interface AmdModule {
  /** Without `.ts` or `.js`. A Knockout template keeps its `.html`. */
  id: string;
  /** Relative to the project. */
  file: string;
  /** The files that theme fallback passed over, weakest first. */
  overrides: string[];
  isLibrary: boolean;
}

/** What the browser can load in one area and theme. */
export interface Amd {
  modules: Map<string, AmdModule>;
  /** Every other file by its asset id. */
  assets: Map<string, ViewFile>;
  /** The npm folders that are served whole, by id prefix. */
  folders: Map<string, string>;
  configFiles: ConfigFile[];
  config: MergedConfig;
}

function addLibraries(project: Project, configFile: ConfigFile, amd: Pick<Amd, 'modules' | 'folders'>): void {
  const directories = [
    dirname(absolutePath(project, configFile)),
    project.directory,
    project.packageDirectory,
  ];
  for (const [id, path] of Object.entries(configFile.npm)) {
    const found = packageFile(path, directories);
    if (!found) throw new SourceError(configFile.positionOf(path), `No installed package holds "${path}".`);
    const file = displayPath(project.directory, found);
    if (statSync(found).isDirectory()) amd.folders.set(id, found);
    else amd.modules.set(id, { id, file, overrides: [], isLibrary: true });
  }
}

/** Applies theme fallback and every requirejs-config.js. It compiles nothing. */
export function resolveAmd(project: Project, target: WebTarget, files = webFiles(project, target)): Amd {
  const modules: Amd['modules'] = new Map();
  const assets: Amd['assets'] = new Map();
  const folders: Amd['folders'] = new Map();
  const configFiles = readConfigFiles(project, target);
  for (const configFile of configFiles) addLibraries(project, configFile, { modules, folders });

  for (const source of filesForLocale(files, target.locale)) {
    if (source.path === REQUIRE_CONFIG) continue;
    if (!/\.(ts|html)$/.test(source.path)) assets.set(assetIdOf(source), source);
    if (!MODULE_FILE.test(source.path)) continue;
    const id = assetIdOf(source).replace(/\.[jt]s$/, '');
    const weaker = modules.get(id);
    const overrides = weaker ? [...weaker.overrides, weaker.file] : [];
    modules.set(id, { id, file: source.file, overrides, isLibrary: false });
  }
  return { modules, assets, folders, configFiles, config: mergeConfig(configFiles, (id) => modules.has(id)) };
}

/** The ids and aliases that a mistyped id may have meant. */
export function amdNames({ modules, config }: Amd): string[] {
  return [...modules.keys(), ...Object.keys(config.map['*'] ?? {})];
}

/** Whether the module `parent` can load `id`, which may be an alias or name a plugin's resource. */
export function canLoad(amd: Amd, id: string, parent = ''): boolean {
  if (['require', 'exports', 'module'].includes(id) || isUrl(id)) return true;
  const [name = '', resource] = id.split('!');
  if (name === 'text' && resource) {
    return canLoad(amd, resource, parent) || amd.assets.has(resolveId(amd.config, resource, parent));
  }
  const resolved = resolveId(amd.config, name, parent);
  const isServedElsewhere = (prefix: string): boolean =>
    amd.folders.has(prefix) || Object.hasOwn(amd.config.paths, prefix);
  return amd.modules.has(resolved) || isUrl(resolved) || prefixesOf(resolved).some(isServedElsewhere);
}
