import { escapeLike, joinSql, query, sql, type Sql } from '#framework/db';
import { PRODUCT } from '../Api/product';

export const THUMBNAIL_WIDTH = 96;

const MAX_WORDS = 10;

// Every product has the row. The join is LEFT so that PostgreSQL can drop it from a count that does not need it.
/** `product`, with its default-scope values as `value`. */
export const PRODUCTS_WITH_VALUES = sql`catalog_product product
  LEFT JOIN eav_value value ON value.entity_type = ${PRODUCT} AND value.entity_id = product.id
    AND value.website_id = 0 AND value.store_id = 0`;

export const THUMBNAIL = sql`coalesce(value.data ->> 'thumbnail',
  (SELECT file FROM catalog_product_gallery WHERE product_id = product.id ORDER BY position LIMIT 1))`;

export function valueOf(code: string): Sql {
  return sql`(value.data ->> ${code}::text)`;
}

/** An OR across the two tables, or a parameter in place of a literal here, would keep their indexes out of use. */
export function hasNameOrSkuLike(pattern: string): Sql {
  return sql`product.id IN (
    SELECT id FROM catalog_product WHERE sku ILIKE ${pattern}
    UNION ALL
    SELECT entity_id FROM eav_value
    WHERE entity_type = 'catalog_product' AND website_id = 0 AND store_id = 0 AND data ->> 'name' ILIKE ${pattern})`;
}

interface Narrowing {
  where?: Sql;
  limit: number;
  offset?: number;
}

/** Products whose name or SKU has every word. The exact SKU comes first, and variants after their parents. */
export async function searchProductIds(
  text: string,
  { where = sql`TRUE`, limit, offset = 0 }: Narrowing,
): Promise<number[]> {
  const words = text.split(/\s+/).filter(Boolean).slice(0, MAX_WORDS);
  const tests = words.map((word) => hasNameOrSkuLike(`%${escapeLike(word)}%`));
  const found = await query<{ id: number }>(sql`
    SELECT product.id FROM ${PRODUCTS_WITH_VALUES} WHERE ${joinSql([where, ...tests], ' AND ')}
    ORDER BY lower(product.sku) = lower(${text.trim()}) DESC, ${valueOf('visibility')} DESC, ${valueOf('name')}, product.id
    LIMIT ${limit} OFFSET ${offset}`);
  return found.map(({ id }) => id);
}
