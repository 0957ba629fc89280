import { currentContext, resolve, withStore } from '#framework/context';
import { Stores } from '#modules/Store/Api/Stores';
import type { Cart } from './Cart';

/** Runs `work` in the cart's store view, customer group and display currency, whoever is asking. @api */
export async function inCartScope<T>(cart: Cart, work: () => T | Promise<T>): Promise<T> {
  const store = await resolve(Stores).get(cart.storeId);
  return withStore(store, () => {
    const context = currentContext();
    context.customerGroupId = cart.customerGroupId;
    context.currency = cart.currencyCode ?? undefined;
    return work();
  });
}
