import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergePhrases, themeChain, visibleFiles } from '#framework/module';
import type { Registry, TranslationFile, ViewFile, ViewKind } from '#framework/module';
import { listFiles } from '../../project/files';
import { enabledModules, type Project } from '../../project/Project';
import { translationFiles } from '../../project/sources';
import { viewFiles } from '../../project/viewFiles';
import { buildRuntime, buildScripts, type ScriptSources } from './buildScripts';
import { buildStyles } from './buildStyles';
import { Compiler } from './compile/Compiler';
import { quotedStrings } from './compile/template';
import { publish, publishFile } from './publish';
import { resolveAmd } from './resolveAmd';
import { rewriteStyleUrls } from './styleUrls';
import { absolutePath, localeOf, webTargets, type WebTarget } from './webFiles';

const STYLES = 'css/styles.css';
const LOADER = 'requirejs/require.js';
const KINDS: ViewKind[] = ['web', 'templates', 'layout', 'page_layout', 'ui_component'];

interface Shared extends Pick<ScriptSources, 'compiler' | 'runtime'> {
  files: ViewFile[];
  translations: TranslationFile[];
}

function filesWithClasses(project: Project, files: readonly ViewFile[]): string[] {
  const primitives = join(project.packageDirectory, 'components/ui');
  return [
    ...files
      .filter((file) => /\.(tsx?|js|html|xml)$/.test(file.path))
      .map((file) => absolutePath(project, file)),
    ...listFiles(primitives).map((file) => join(primitives, file)),
  ];
}

function inlineStrings(project: Project, files: readonly ViewFile[]): string[] {
  return files
    .filter((file) => file.kind === 'templates')
    .map((file) => readFileSync(absolutePath(project, file), 'utf8'))
    .flatMap((source) => source.match(/(?:\$t\(|\.__\(|i18n:).*/g) ?? [])
    .flatMap(quotedStrings);
}

async function buildTarget(project: Project, target: WebTarget, shared: Shared): Promise<Registry['assets']> {
  const chain = themeChain(project.themes, target.theme);
  const files = visibleFiles(shared.files, target.area, chain);
  const web = files.filter((file) => file.kind === 'web');
  const entries = web.filter((file) => file.path === STYLES);
  const entryPaths = entries.map((entry) => absolutePath(project, entry));
  const css = await buildStyles(project, entryPaths, filesWithClasses(project, files));
  const scripts = { ...shared, inlineStrings: inlineStrings(project, files) };

  const owners = [...enabledModules(project).map((module) => module.name), ...chain];
  const translations = owners.flatMap((owner) => shared.translations.filter((file) => file.owner === owner));
  const locales = new Set([undefined, ...web.map(localeOf), ...translations.map((file) => file.locale)]);

  const assets: Registry['assets'] = {};
  for (const locale of locales) {
    const amd = resolveAmd(project, { ...target, locale }, web);
    const assetUrls: Record<string, string> = {};
    for (const [id, file] of amd.assets) {
      if (file.path !== STYLES) assetUrls[id] = publishFile(project, absolutePath(project, file));
    }
    const dictionary = locale ? mergePhrases(translations, owners, locale) : new Map<string, string>();
    const urls = {
      ...assetUrls,
      [STYLES]: publish(project, STYLES, rewriteStyleUrls(project, css, entries, assetUrls)),
      [LOADER]: await buildScripts(project, { ...scripts, amd, assetUrls, dictionary }),
    };
    assets[[target.area, target.theme, locale].filter(Boolean).join('/')] = { urls };
  }
  return assets;
}

/** Builds the static files of every area and theme, and of each locale that has phrases or files of its own. */
export async function buildWeb(project: Project): Promise<Registry['assets']> {
  const modules = enabledModules(project);
  const shared: Shared = {
    files: KINDS.flatMap((kind) => viewFiles(project, modules, kind)),
    translations: translationFiles(project, modules),
    compiler: new Compiler(project),
    runtime: await buildRuntime(project),
  };
  const assets: Registry['assets'] = {};
  for (const target of webTargets(project)) Object.assign(assets, await buildTarget(project, target, shared));
  return assets;
}
