import { currentTheme, currentViewArea } from '#framework/config';
import { currentContext } from '#framework/context';
import { canonicalId, type ThemeAssets } from '#framework/module';
import { didYouMean } from '#framework/xml';

/** The built static files of the current area and theme. */
export function currentAssets(): ThemeAssets {
  return currentContext().runtime.registry.assets[`${currentViewArea()}/${currentTheme()}`] ?? { urls: {} };
}

/** The URL of a static file, such as `Cerise_Theme::images/logo.svg`, after theme fallback. @api */
export function assetUrl(src: string): string {
  const id = canonicalId(src).replace('::', '/');
  const { urls } = currentAssets();
  const found = urls[id];
  if (!found) throw new Error(`There is no static file "${src}".${didYouMean(id, Object.keys(urls))}`);
  return found;
}
