import { resolve, withStore } from '#framework/context';
import { Stores } from '#modules/Store/Api/Stores';
import type { Order } from './Order';

/** Runs `work` in the order's store view, or in the current one if that has been deleted. @api */
export async function inOrderScope<T>(order: Pick<Order, 'storeId'>, work: () => T | Promise<T>): Promise<T> {
  if (order.storeId === null) return work();
  return withStore(await resolve(Stores).get(order.storeId), work);
}
