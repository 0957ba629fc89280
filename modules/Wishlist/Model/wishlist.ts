import { configFlag } from '#framework/config';
import { execute, query, sql, transaction } from '#framework/db';
import { NotFoundError, UserError } from '#framework/error';
import { dispatch } from '#framework/event';
import { addMessage } from '#framework/http';
import { __ } from '#framework/i18n';
import type { Wish } from './requestedWish';

const MAX_ITEMS = 100;

/** Holds a guest's wish in their session until they sign in. */
export const WAITING_WISH = 'waiting_wish';

export type WishlistItem = Omit<Wish, 'name'> & { id: number };

export function assertWishlistOn(): void {
  if (!configFlag('wishlist/general/active')) throw new NotFoundError('This page does not exist.');
}

/** Newest first. */
export function itemsOf(customerId: number): Promise<WishlistItem[]> {
  return query<WishlistItem>(sql`
    SELECT id, product_id AS "productId", options, qty::float8 AS qty FROM wishlist_item
    WHERE customer_id = ${customerId} ORDER BY added_at DESC, id DESC`);
}

/** Says whether it was there. Of two requests at once, only one finds it. */
export async function removeItem(customerId: number, id: number): Promise<boolean> {
  return (await execute(sql`DELETE FROM wishlist_item WHERE id = ${id} AND customer_id = ${customerId}`)) > 0;
}

function store(customerId: number, { productId, options, qty }: Wish): Promise<void> {
  return transaction(async () => {
    const stored = await query(sql`
      INSERT INTO wishlist_item (customer_id, product_id, options, qty)
      SELECT ${customerId}, id, ${JSON.stringify(options)}::jsonb, ${qty} FROM catalog_product WHERE id = ${productId}
      ON CONFLICT (customer_id, product_id, md5(options::text)) DO UPDATE SET qty = excluded.qty, added_at = now()
      RETURNING id`);
    if (stored.length === 0) throw new UserError('This product is not available.');
    if ((await itemsOf(customerId)).length > MAX_ITEMS) {
      throw new UserError('A wish list holds %1 products. Remove one to make room.', MAX_ITEMS);
    }
    await dispatch('wishlist_add_product', { customerId, productId, options });
  });
}

/** Saves a wish, or moves an equal one to the top, and leaves a message about how that went. */
export async function saveWish(customerId: number, wish: Wish): Promise<void> {
  try {
    await store(customerId, wish);
    await addMessage('success', __('%1 is on your wish list.', wish.name));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    await addMessage('error', error.message);
  }
}
