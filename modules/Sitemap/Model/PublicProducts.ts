import { tagPage } from '#framework/cache';
import { currentStore } from '#framework/context';
import { sql, type Sql } from '#framework/db';
import { PRODUCT_LISTS_TAG } from '#modules/Catalog/Api/cacheTags';
import { VISIBILITY } from '#modules/Catalog/Api/product';
import type { PublicPages } from '#modules/UrlRewrite/Api/PublicPages';

export default class PublicProducts implements PublicPages {
  select(): Sql {
    tagPage([PRODUCT_LISTS_TAG]);
    return sql`
      SELECT product.id, product.updated_at
      FROM catalog_product_index listed JOIN catalog_product product ON product.id = listed.product_id
      WHERE listed.store_id = ${currentStore().id} AND listed.visibility <> ${VISIBILITY.none}`;
  }
}
