import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { BASE_THEME, themeChain, visibleFiles } from '#framework/module';
import type { Registry, ThemeAssets, ViewArea, ViewFile, ViewKind } from '#framework/module';
import { listFiles } from '../../project/files';
import { enabledModules, type Project } from '../../project/Project';
import { viewFiles } from '../../project/viewFiles';
import { staticDirectory } from '../outputs';
import { writeAtomically } from '../stamp';
import { buildStyles } from './buildStyles';

const STYLES = 'css/styles.css';
const KINDS: ViewKind[] = ['web', 'templates', 'layout', 'page_layout', 'ui_component'];

/** Files are named by their content, so browsers keep them for good and a running server keeps its own. */
function publish(project: Project, id: string, content: string | Buffer): string {
  const hash = createHash('sha1').update(content).digest('hex').slice(0, 10);
  const name = `${basename(id, extname(id))}.${hash}${extname(id)}`;
  const file = join(staticDirectory(project), name);
  if (!existsSync(file)) writeAtomically(file, content);
  return `/static/${name}`;
}

async function buildTheme(project: Project, files: readonly ViewFile[]): Promise<ThemeAssets> {
  const pathOf = (file: ViewFile): string => join(project.directory, file.file);
  const web = files.filter((file) => file.kind === 'web');
  const urls: Record<string, string> = {};
  for (const file of web.filter((candidate) => !candidate.path.endsWith('.ts'))) {
    urls[join(file.module, file.path)] = publish(project, file.path, readFileSync(pathOf(file)));
  }
  const entries = web.filter((file) => file.path === STYLES).map(pathOf);
  const sources = files.filter((file) => /\.(tsx?|js|html|xml)$/.test(file.path)).map(pathOf);
  const primitives = join(project.packageDirectory, 'components/ui');
  const shared = listFiles(primitives).map((file) => join(primitives, file));
  urls[STYLES] = publish(project, STYLES, await buildStyles(entries, [...sources, ...shared]));
  return { urls };
}

/** Builds the static files of every area and theme. */
export async function buildWeb(project: Project): Promise<Registry['assets']> {
  const files = KINDS.flatMap((kind) => viewFiles(project, enabledModules(project), kind));
  const targets: { area: ViewArea; id: string }[] = [
    { area: 'frontend', id: BASE_THEME },
    { area: 'adminhtml', id: BASE_THEME },
    ...project.themes,
  ];
  const assets: Registry['assets'] = {};
  for (const { area, id } of targets) {
    assets[`${area}/${id}`] = await buildTheme(
      project,
      visibleFiles(files, area, themeChain(project.themes, id)),
    );
  }
  return assets;
}
