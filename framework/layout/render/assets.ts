import { currentTheme, currentViewArea } from '#framework/config';
import { currentContext } from '#framework/context';
import { currentLocale } from '#framework/i18n';
import { canonicalId, localeChain, type ThemeAssets } from '#framework/module';
import { didYouMean } from '#framework/xml';

/** The built static files of the current area, theme and locale. */
function currentAssets(): ThemeAssets {
  const { assets } = currentContext().runtime.registry;
  const key = `${currentViewArea()}/${currentTheme()}`;
  const localised = localeChain(currentLocale()).map((locale) => assets[`${key}/${locale}`]);
  const built = localised.findLast(Boolean) ?? assets[key];
  if (!built) throw new Error(`No static files were built for ${key}.`);
  return built;
}

/** The URL of a static file, such as `Cerise_Theme::images/logo.svg`, after theme fallback. @api */
export function assetUrl(src: string): string {
  const id = canonicalId(src).replace('::', '/');
  const { urls } = currentAssets();
  const found = urls[id];
  if (!found) throw new Error(`There is no static file "${src}".${didYouMean(id, Object.keys(urls))}`);
  return found;
}
