import { join, posix } from 'node:path';
import { BASE_THEME, themeChain, visibleFiles, type ViewArea, type ViewFile } from '#framework/module';
import { enabledModules, type Project } from '../../project/Project';
import { viewFiles } from '../../project/viewFiles';

export const REQUIRE_CONFIG = 'requirejs-config.js';
const LOCALISED = /^i18n\/([a-z]{2,3}(?:_[A-Za-z]+)+)\/(.+)$/;

export interface WebTarget {
  area: ViewArea;
  theme: string;
  locale?: string;
}

export function webTargets(project: Project): WebTarget[] {
  return [
    { area: 'frontend', theme: BASE_THEME },
    { area: 'adminhtml', theme: BASE_THEME },
    ...project.themes.map(({ area, id }) => ({ area, theme: id })),
  ];
}

export function absolutePath(project: Project, { file }: { file: string }): string {
  return join(project.directory, file);
}

/** Every file of the `web` folders that an area and theme see, weakest first. */
export function webFiles(project: Project, { area, theme }: WebTarget): ViewFile[] {
  const files = viewFiles(project, enabledModules(project), 'web');
  return visibleFiles(files, area, themeChain(project.themes, theme));
}

export function localeOf(file: ViewFile): string | undefined {
  return LOCALISED.exec(file.path)?.[1];
}

/** Such as `Cerise_Theme/images/logo.svg`, whichever locale the file is for. */
export function assetIdOf(file: ViewFile): string {
  return posix.join(file.module, LOCALISED.exec(file.path)?.[2] ?? file.path);
}

/** The files that serve a locale, weakest first. Within the modules and within each theme, its own files win. */
export function filesForLocale(files: readonly ViewFile[], locale: string | undefined): ViewFile[] {
  const layers = [...new Set(files.map((file) => file.theme))];
  const locales = [...new Set([undefined, locale])];
  return layers.flatMap((theme) =>
    locales.flatMap((wanted) => files.filter((file) => file.theme === theme && localeOf(file) === wanted)),
  );
}
