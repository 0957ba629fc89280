import { currentContext } from '#framework/context';
import { execute, sql, transaction } from '#framework/db';
import { NotFoundError, UserError } from '#framework/error';
import { randomToken } from '#framework/security';
import type { Cart, CartReference } from '../Api/Cart';
import { CartClosedError, Carts } from '../Api/Carts';
import { inCartScope } from '../Api/inCartScope';
import { insertCart, nextItemId, readCart, writeCart, writeItems } from './cartRows';

function openCart(cart: Cart | undefined, reference: CartReference): Cart {
  if (!cart) {
    const parameters = { fieldName: 'cartId', fieldValue: reference };
    throw new NotFoundError('No such entity with %fieldName = %fieldValue', parameters);
  }
  if (!cart.isActive) throw new CartClosedError(cart.id);
  return cart;
}

export default class StoredCarts extends Carts {
  async create(values: Partial<Cart> = {}): Promise<Cart> {
    const { store, currency } = currentContext();
    const { customerGroupId = currentContext().customerGroupId, ...others } = values;
    const storeId = values.storeId ?? store.id;
    if (storeId === 0) throw new UserError('A cart needs a store view.');

    const start = {
      maskedId: randomToken().slice(0, 32),
      storeId,
      customerGroupId,
      currencyCode: currency ?? null,
    };
    if (Object.keys(others).length === 0) return insertCart(start);

    return transaction(async () => {
      const blank = await insertCart(start);
      const { id, maskedId, isActive, quotedTotal, createdAt, updatedAt } = blank;
      const cart: Cart = {
        ...blank,
        ...values,
        ...{ id, maskedId, isActive, quotedTotal, createdAt, updatedAt, items: [] },
      };
      for (const item of values.items ?? []) cart.items.push({ ...item, id: await nextItemId() });
      await writeCart(cart);
      if (cart.items.length > 0) await writeItems(cart);
      return cart;
    });
  }

  find(reference: CartReference): Promise<Cart | undefined> {
    return readCart(reference);
  }

  async get(reference: CartReference): Promise<Cart> {
    return openCart(await readCart(reference), reference);
  }

  change<T>(reference: CartReference, edit: (cart: Cart) => T | Promise<T>): Promise<T> {
    return transaction(async () => {
      const cart = openCart(await readCart(reference, true), reference);
      const itemsBefore = JSON.stringify(cart.items);
      const result = await inCartScope(cart, () => edit(cart));
      await writeCart(cart);
      if (JSON.stringify(cart.items) !== itemsBefore) await writeItems(cart);
      return result;
    });
  }

  async rememberQuotedTotal(cartId: number, baseGrandTotal: string): Promise<void> {
    await execute(sql`
      UPDATE quote SET quoted_total = ${baseGrandTotal}
      WHERE id = ${cartId} AND quoted_total IS DISTINCT FROM ${baseGrandTotal}`);
  }
}
