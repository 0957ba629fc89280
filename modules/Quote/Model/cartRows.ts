import { execute, query, queryOne, sql, type Sql } from '#framework/db';
import type { Cart, CartItem, CartReference } from '../Api/Cart';

const COLUMNS = sql`
  id, masked_id AS "maskedId", store_id AS "storeId", origin, is_active AS "isActive",
  customer_id AS "customerId", customer_group_id AS "customerGroupId", customer_email AS "customerEmail",
  currency_code AS "currencyCode", coupon_code AS "couponCode",
  shipping_address AS "shippingAddress", billing_address AS "billingAddress",
  shipping_method AS "shippingMethod", payment, trim_scale(quoted_total) AS "quotedTotal",
  extension_attributes AS "extensionAttributes", created_at AS "createdAt", updated_at AS "updatedAt"`;

function matching(reference: CartReference): Sql {
  if (typeof reference === 'number') return sql`id = ${reference}`;
  if (!/^[\w-]+$/.test(reference)) return sql`FALSE`;
  return sql`masked_id = ${reference} AND customer_id IS NULL AND origin = 'storefront'`;
}

function jsonOrNull(value: object | null): string | null {
  return value && JSON.stringify(value);
}

/** Items are read by a second statement, which sees what the lock's previous holder wrote. */
export async function readCart(reference: CartReference, locks = false): Promise<Cart | undefined> {
  const lock = locks ? sql`FOR NO KEY UPDATE` : sql``;
  const cart = await queryOne<Omit<Cart, 'items'>>(
    sql`SELECT ${COLUMNS} FROM quote WHERE ${matching(reference)} ${lock}`,
  );
  if (!cart) return undefined;
  const items = await query<CartItem>(sql`
    SELECT id, product_id AS "productId", sku, name, trim_scale(qty) AS qty, buy_request AS "buyRequest",
      trim_scale(custom_price) AS "customPrice", extension_attributes AS "extensionAttributes"
    FROM quote_item WHERE quote_id = ${cart.id} ORDER BY id`);
  return { ...cart, items };
}

export async function insertCart(
  start: Pick<Cart, 'maskedId' | 'storeId' | 'customerGroupId' | 'currencyCode'>,
): Promise<Cart> {
  const cart = await queryOne<Cart>(sql`
    INSERT INTO quote (masked_id, store_id, customer_group_id, currency_code)
    VALUES (${start.maskedId}, ${start.storeId}, ${start.customerGroupId}, ${start.currencyCode})
    RETURNING ${COLUMNS}`);
  return { ...(cart as Cart), items: [] };
}

export async function nextItemId(): Promise<number> {
  const row = await queryOne<{ id: number }>(sql`SELECT nextval('quote_item_id_seq') AS id`);
  return Number(row?.id);
}

export async function writeCart(cart: Cart): Promise<void> {
  await execute(sql`
    UPDATE quote SET store_id = ${cart.storeId}, origin = ${cart.origin}, is_active = ${cart.isActive},
      customer_id = ${cart.customerId}, customer_group_id = ${cart.customerGroupId},
      customer_email = ${cart.customerEmail}, currency_code = ${cart.currencyCode},
      coupon_code = ${cart.couponCode}, shipping_address = ${jsonOrNull(cart.shippingAddress)},
      billing_address = ${jsonOrNull(cart.billingAddress)}, shipping_method = ${cart.shippingMethod},
      payment = ${jsonOrNull(cart.payment)}, extension_attributes = ${JSON.stringify(cart.extensionAttributes)},
      quoted_total = NULL, updated_at = now()
    WHERE id = ${cart.id}`);
}

export async function writeItems({ id, items }: Cart): Promise<void> {
  await execute(sql`
    WITH removed AS (
      DELETE FROM quote_item WHERE quote_id = ${id} AND id <> ALL(${items.map((item) => item.id)}::integer[])
    )
    INSERT INTO quote_item (id, quote_id, product_id, sku, name, qty, buy_request, custom_price, extension_attributes)
    SELECT id, ${id}, "productId", sku, name, qty, "buyRequest", "customPrice", "extensionAttributes"
    FROM jsonb_to_recordset(${JSON.stringify(items)}::jsonb) AS item (
      id integer, "productId" integer, sku text, name text, qty numeric, "buyRequest" jsonb,
      "customPrice" numeric, "extensionAttributes" jsonb)
    ON CONFLICT (id) DO UPDATE SET quote_id = excluded.quote_id, sku = excluded.sku, qty = excluded.qty,
      buy_request = excluded.buy_request, custom_price = excluded.custom_price,
      extension_attributes = excluded.extension_attributes`);
}
