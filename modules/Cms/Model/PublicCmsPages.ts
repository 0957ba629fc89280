import { tagPage } from '#framework/cache';
import { sql, type Sql } from '#framework/db';
import type { PublicPages } from '#modules/UrlRewrite/Api/PublicPages';
import { chosenIdentifier, HOME_PAGE, NO_ROUTE_PAGE } from './specialPages';

export const PAGE_LIST_TAG = 'cms_pages';

export default class PublicCmsPages implements PublicPages {
  select(): Sql {
    tagPage([PAGE_LIST_TAG]);
    const special = [HOME_PAGE, NO_ROUTE_PAGE].map(chosenIdentifier);
    return sql`SELECT id, updated_at FROM cms_page WHERE is_active AND identifier <> ALL(${special})`;
  }
}
