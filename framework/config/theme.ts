import { currentContext, perApplication } from '#framework/context';
import { BASE_THEME, canonicalThemeId, type ViewArea } from '#framework/module';
import { configValue } from './config';

const THEME_PATHS: Record<ViewArea, string> = {
  frontend: 'design/theme/theme_id',
  adminhtml: 'design/theme/admin_theme_id',
};

/** A theme whose folder has gone must not take the shop down with it. */
const installedTheme = perApplication(({ registry, logger }, area: string, configured: string) => {
  const id = canonicalThemeId(configured);
  const isInstalled = registry.themes.some((theme) => theme.id === id && theme.area === area);
  if (isInstalled || id === BASE_THEME) return id;
  logger.error(`The configured ${area} theme "${id}" is not installed. Using ${BASE_THEME}.`);
  return BASE_THEME;
});

/** The area whose view files apply. Jobs and REST calls render what a shopper would see. */
export function currentViewArea(): ViewArea {
  return currentContext().area === 'adminhtml' ? 'adminhtml' : 'frontend';
}

/** @api */
export function currentTheme(): string {
  const area = currentViewArea();
  return installedTheme(area, configValue(THEME_PATHS[area]) || BASE_THEME);
}
