import { didYouMean } from '#framework/xml';
import { BASE_THEME, type ThemeInfo, type ViewArea, type ViewFile } from './Registry';

/** A theme and its ancestors, oldest first, without the base theme. */
export function themeChain(themes: readonly ThemeInfo[], id: string): string[] {
  if (id === BASE_THEME) return [];
  const theme = themes.find((candidate) => candidate.id === id);
  if (!theme) {
    const hint = didYouMean(id, [BASE_THEME, ...themes.map((candidate) => candidate.id)]);
    throw new Error(`There is no theme "${id}".${hint}`);
  }
  return [...themeChain(themes, theme.parent), id];
}

/** The files that an area and theme see, weakest first: modules in load order, then each theme of the chain. */
export function visibleFiles<File extends ViewFile>(
  files: readonly File[],
  area: ViewArea,
  chain: readonly string[],
): File[] {
  const inArea = files.filter((file) => file.area === area || file.area === 'base');
  const layers = [undefined, ...chain];
  return layers.flatMap((theme) => inArea.filter((file) => file.theme === theme));
}
