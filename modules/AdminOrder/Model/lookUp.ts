import { escapeLike, joinSql, query, sql, type Sql } from '#framework/db';
import { VISIBILITY } from '#modules/Catalog/Api/product';

const MAX_WORDS = 10;
const MAX_HITS = 8;

export interface CustomerHit {
  id: number;
  name: string;
  email: string;
  website: string;
}

export interface ProductHit {
  id: number;
  name: string;
  sku: string;
  isSaleable: boolean;
}

function hasEveryWord(text: Sql, keyword: string): Sql {
  const words = keyword.split(/\s+/).slice(0, MAX_WORDS);
  const tests = words.map((word) => sql`${text} ILIKE ${`%${escapeLike(word)}%`}`);
  return joinSql(tests, ' AND ');
}

export function findCustomers(keyword: string): Promise<CustomerHit[]> {
  return query<CustomerHit>(sql`
    SELECT customer.id, firstname || ' ' || lastname AS name, email, website.name AS website
    FROM customer JOIN store_website website ON website.id = customer.website_id
    WHERE ${hasEveryWord(sql`(firstname || ' ' || lastname || ' ' || email)`, keyword)}
    ORDER BY email = lower(${keyword}) DESC, lastname, firstname, customer.id LIMIT ${MAX_HITS}`);
}

/** A variant's SKU finds its parent. A product that is hidden from shoppers is found unless it is part of another. */
export function findProducts(storeId: number, keyword: string): Promise<ProductHit[]> {
  return query<ProductHit>(sql`
    WITH parent AS (
      SELECT parent_id FROM catalog_product_relation JOIN catalog_product child ON child.id = child_id
      WHERE lower(child.sku) = lower(${keyword})
    )
    SELECT product_id AS id, name, sku, is_saleable AS "isSaleable" FROM catalog_product_index listed
    WHERE store_id = ${storeId}
      AND (${hasEveryWord(sql`(name || ' ' || sku)`, keyword)} OR product_id IN (SELECT parent_id FROM parent))
      AND (visibility <> ${VISIBILITY.none}
        OR NOT EXISTS (SELECT FROM catalog_product_relation WHERE child_id = listed.product_id))
    ORDER BY lower(sku) = lower(${keyword}) DESC, is_saleable DESC, name, product_id LIMIT ${MAX_HITS}`);
}
