import { cachedValue } from '#framework/cache';
import { query, sql } from '#framework/db';
import { isShownIn } from '#modules/Widget/Api/storeViews';

export const FOOTER_TAG = 'cms_footer';

/** From memory, so that the footer costs no query. */
export const footerPages = cachedValue([FOOTER_TAG], (storeId: number) =>
  query<{ identifier: string; title: string }>(sql`
    SELECT identifier, title FROM (
      SELECT DISTINCT ON (identifier) * FROM cms_page
      WHERE is_active AND show_in_footer AND ${isShownIn(storeId)}
      ORDER BY identifier, 0 = ANY(store_ids)
    ) page ORDER BY sort_order, id`),
);
