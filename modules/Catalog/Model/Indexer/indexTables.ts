import { purge } from '#framework/cache';
import { execute, query, sql } from '#framework/db';
import { categoryProductsTag, PRODUCT_LISTS_TAG } from '../../Api/cacheTags';
import { categoryTree } from '../Category/categoryTree';
import type { IndexRow } from './indexRow';

type Listed = Pick<IndexRow, 'product_id' | 'category_ids' | 'listing_hash'>;

/**
 * Two writers that change two children of one parent must each see the other's change, so they take turns.
 * It is the last lock that a save or an order takes.
 */
export async function lockIndex(): Promise<void> {
  await execute(sql`SELECT pg_advisory_xact_lock(hashtext('catalog_product_index'))`);
}

export async function parentsOf(childIds: readonly number[]): Promise<number[]> {
  const rows = await query<{ id: number }>(
    sql`SELECT DISTINCT parent_id AS id FROM catalog_product_relation WHERE child_id = ANY(${childIds})`,
  );
  return rows.map(({ id }) => id);
}

export async function writeRelations(
  parentIds: readonly number[],
  relations: readonly { parent_id: number; child_id: number }[],
): Promise<void> {
  await execute(sql`
    WITH given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(relations)}) AS given(parent_id int, child_id int)
    ), dropped AS (
      DELETE FROM catalog_product_relation WHERE parent_id = ANY(${parentIds}) AND (parent_id, child_id) NOT IN (SELECT * FROM given)
    )
    INSERT INTO catalog_product_relation (parent_id, child_id) SELECT * FROM given ON CONFLICT DO NOTHING`);
}

async function purgeListings(rows: readonly Listed[]): Promise<void> {
  if (rows.length === 0) return;
  const tree = await categoryTree();
  const ownIds = new Set(rows.flatMap((row) => row.category_ids));
  const categoryIds = new Set([...ownIds].flatMap((id) => tree.get(id)?.path ?? []));
  await purge([PRODUCT_LISTS_TAG, ...[...categoryIds].map(categoryProductsTag)]);
}

/** For products that are about to be deleted. */
export async function purgeListingsOf(productIds: readonly number[]): Promise<void> {
  await purgeListings(
    await query<Listed>(
      sql`SELECT product_id, category_ids, listing_hash FROM catalog_product_index WHERE product_id = ANY(${productIds})`,
    ),
  );
}

/** Replaces the products' rows, and purges the listings that a product entered, left or moved in. */
export async function replaceRows(
  storeId: number,
  productIds: readonly number[],
  rows: readonly IndexRow[],
): Promise<void> {
  const former = await query<Listed>(sql`
    DELETE FROM catalog_product_index WHERE store_id = ${storeId} AND product_id = ANY(${productIds})
    RETURNING product_id, category_ids, listing_hash`);
  if (rows.length > 0) await insertRows(storeId, rows);

  const notIn = (others: readonly Listed[]): ((row: Listed) => boolean) => {
    const hashes = new Set(others.map((row) => row.listing_hash));
    return (row) => !hashes.has(row.listing_hash);
  };
  await purgeListings([...former.filter(notIn(rows)), ...rows.filter(notIn(former))]);
}

async function insertRows(storeId: number, rows: readonly IndexRow[]): Promise<void> {
  await execute(sql`
    WITH given AS (
      SELECT * FROM jsonb_to_recordset(${JSON.stringify(rows)}) AS given(product_id int, sku text, type_id text, name text,
        visibility int, is_saleable boolean, category_ids int[], positions jsonb, option_ids int[], flag_ids int[],
        variants jsonb, new_from timestamptz, new_to timestamptz, card jsonb, listing_hash text, prices jsonb)
    ), product AS (
      INSERT INTO catalog_product_index (product_id, store_id, sku, type_id, name, visibility, is_saleable,
        category_ids, positions, option_ids, flag_ids, variants, new_from, new_to, card, listing_hash)
      SELECT product_id, ${storeId}, sku, type_id, name, visibility, is_saleable,
        category_ids, positions, option_ids, flag_ids, variants, new_from, new_to, card, listing_hash FROM given
    )
    INSERT INTO catalog_product_price_index (product_id, store_id, customer_group_id, valid_from, valid_to,
      min_final, min_regular, max_final, max_regular)
    SELECT product_id, ${storeId}, "groupId", "from", "to", (min ->> 'final')::numeric, (min ->> 'regular')::numeric,
      (max ->> 'final')::numeric, (max ->> 'regular')::numeric
    FROM given, jsonb_to_recordset(prices) AS period("groupId" int, "from" timestamptz, "to" timestamptz, min jsonb, max jsonb)`);
}
