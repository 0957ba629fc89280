import { configValue } from '#framework/config';
import { url } from '#framework/http';
import type { CmsPage } from '../Api/Pages';

export const HOME_PAGE = 'web/default/cms_home_page';
export const NO_ROUTE_PAGE = 'web/default/cms_no_route';

/** The identifier that the current store view's setting names. Magento may append `|<id>` to it. */
export function chosenIdentifier(setting: string): string {
  return configValue(setting)?.split('|')[0] ?? '';
}

export function pageUrl({ identifier }: Pick<CmsPage, 'identifier'>): string {
  return url('') + (identifier === chosenIdentifier(HOME_PAGE) ? '' : encodeURI(identifier));
}
