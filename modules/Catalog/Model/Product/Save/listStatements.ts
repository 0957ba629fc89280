import { execute, sql } from '#framework/db';

/** The new rows of one table, and the products whose other rows in it go. */
export interface ListChange {
  rows: object[];
  replacedIds: number[];
}

const isEmpty = ({ rows, replacedIds }: ListChange): boolean => rows.length === 0 && replacedIds.length === 0;

export async function writeWebsites(change: ListChange): Promise<void> {
  if (isEmpty(change)) return;
  await execute(sql`
    WITH given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(change.rows)}) AS given("productId" int, "websiteId" int)
    ), dropped AS (
      DELETE FROM catalog_product_website
      WHERE product_id = ANY(${change.replacedIds}) AND (product_id, website_id) NOT IN (SELECT * FROM given)
    )
    INSERT INTO catalog_product_website (product_id, website_id) SELECT * FROM given ON CONFLICT DO NOTHING`);
}

export async function writeCategories(change: ListChange): Promise<void> {
  if (isEmpty(change)) return;
  await execute(sql`
    WITH given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(change.rows)}) AS given("productId" int, "categoryId" int, position int)
    ), dropped AS (
      DELETE FROM catalog_category_product WHERE product_id = ANY(${change.replacedIds})
        AND (product_id, category_id) NOT IN (SELECT "productId", "categoryId" FROM given)
    )
    INSERT INTO catalog_category_product (product_id, category_id, position)
    SELECT "productId", "categoryId", coalesce(given.position,
      (SELECT position FROM catalog_category_product WHERE product_id = "productId" AND category_id = "categoryId"), 0)
    FROM given ON CONFLICT (product_id, category_id) DO UPDATE SET position = excluded.position`);
}

export async function writeGallery(change: ListChange): Promise<void> {
  if (isEmpty(change)) return;
  await execute(sql`
    WITH given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(change.rows)})
        AS given("productId" int, file text, label text, "isDisabled" boolean, index int)
    ), dropped AS (
      DELETE FROM catalog_product_gallery WHERE product_id = ANY(${change.replacedIds})
        AND (product_id, file) NOT IN (SELECT "productId", file FROM given)
    )
    INSERT INTO catalog_product_gallery (product_id, file, label, is_disabled, position)
    SELECT "productId", given.file, coalesce(given.label, stored.label, ''), coalesce("isDisabled", stored.is_disabled, false),
      CASE WHEN "productId" = ANY(${change.replacedIds}) THEN index ELSE coalesce(stored.position,
        index + (SELECT coalesce(max(position) + 1, 0) FROM catalog_product_gallery WHERE product_id = "productId")) END
    FROM given LEFT JOIN catalog_product_gallery stored ON stored.product_id = "productId" AND stored.file = given.file
    ON CONFLICT (product_id, file) DO UPDATE
      SET label = excluded.label, is_disabled = excluded.is_disabled, position = excluded.position`);
}

export async function writeLinks(type: string, change: ListChange): Promise<void> {
  if (isEmpty(change)) return;
  await execute(
    sql`DELETE FROM catalog_product_link WHERE type = ${type} AND product_id = ANY(${change.replacedIds})`,
  );
  await execute(sql`
    INSERT INTO catalog_product_link (product_id, type, linked_id, position)
    SELECT "productId", ${type}, "linkedId",
      index + (SELECT coalesce(max(position) + 1, 0) FROM catalog_product_link WHERE product_id = "productId" AND type = ${type})
    FROM json_to_recordset(${JSON.stringify(change.rows)}) AS given("productId" int, "linkedId" int, index int)
    ON CONFLICT DO NOTHING`);
}

export async function writeTierPrices(change: ListChange): Promise<void> {
  if (isEmpty(change)) return;
  await execute(sql`DELETE FROM catalog_product_tier_price WHERE product_id = ANY(${change.replacedIds})`);
  await execute(sql`
    INSERT INTO catalog_product_tier_price (product_id, website_id, customer_group_id, qty, type, value)
    SELECT * FROM json_to_recordset(${JSON.stringify(change.rows)})
      AS given("productId" int, "websiteId" int, "customerGroupId" int, qty numeric, type text, value numeric)
    ON CONFLICT (product_id, website_id, customer_group_id, qty) DO UPDATE SET type = excluded.type, value = excluded.value`);
}
