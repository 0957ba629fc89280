import { join } from 'node:path';
import { BASE_THEME, canonicalThemeId, themeChain, visibleFiles, type ViewFile } from '#framework/module';
import { didYouMean } from '#framework/xml';
import { displayPath } from '../project/files';
import { OperatorError } from '../OperatorError';
import { enabledModules, type Project, type ThemeSource } from '../project/Project';
import { viewFiles } from '../project/viewFiles';

export interface Override {
  file: ViewFile;
  /** What the theme would use without it. */
  original: ViewFile;
}

const LAYOUT_OVERRIDE = /^override\/(?:base|theme\/([^/]+\/[^/]+))\/(.+)$/;
/** Every theme's copy of these is applied, so none replaces another. */
const ADDITIVE_FILES = ['css/styles.css', 'requirejs-config.js'];

/** The theme with this id, or the only theme when none is named. */
export function chooseTheme(project: Project, id: string | undefined): ThemeSource {
  const ids = project.themes.map((theme) => theme.id);
  const theme = project.themes.find((candidate) => candidate.id === (id ?? ids[0]));
  if (theme && (id !== undefined || ids.length === 1)) return theme;
  if (id !== undefined) throw new OperatorError(`There is no theme "${id}".${didYouMean(id, ids)}`);
  if (ids.length === 0) throw new OperatorError('There is no theme yet. Create one with make:theme.');
  throw new OperatorError(`Choose a theme with --theme: ${ids.join(', ')}.`);
}

/** The files that a theme gets from modules and from its ancestors, weakest first. */
export function inheritedFiles(project: Project, theme: ThemeSource, kind: ViewFile['kind']): ViewFile[] {
  const files = viewFiles(project, enabledModules(project), kind);
  return visibleFiles(files, theme.area, themeChain(project.themes, theme.parent));
}

function replaces(file: ViewFile, other: ViewFile): boolean {
  if (other.module !== file.module) return false;
  if (file.kind === 'templates') return other.path === file.path;
  if (file.kind === 'web') {
    const withoutScriptSuffix = (path: string): string => path.replace(/\.[jt]s$/, '');
    return (
      !ADDITIVE_FILES.includes(file.path) &&
      withoutScriptSuffix(other.path) === withoutScriptSuffix(file.path)
    );
  }
  const [, theme = BASE_THEME, path] = LAYOUT_OVERRIDE.exec(file.path) ?? [];
  return other.path === path && (other.theme ?? BASE_THEME) === canonicalThemeId(theme);
}

/** The files of a theme that replace another. */
export function overridesOf(
  project: Project,
  theme: ThemeSource,
  kinds: readonly ViewFile['kind'][],
): Override[] {
  return kinds.flatMap((kind) => {
    const inherited = inheritedFiles(project, theme, kind);
    const own = viewFiles(project, enabledModules(project), kind).filter((file) => file.theme === theme.id);
    return own.flatMap((file) => {
      const original = inherited.findLast((other) => replaces(file, other));
      return original ? [{ file, original }] : [];
    });
  });
}

/** Where a theme keeps the original as it was when the override was made or last reviewed. */
export function snapshotFile(project: Project, theme: ThemeSource, overrideFile: string): string {
  const inTheme = displayPath(theme.directory, join(project.directory, overrideFile));
  return join(theme.directory, '.originals', `${inTheme}.txt`);
}
