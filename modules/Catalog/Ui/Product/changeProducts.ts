import { ADMIN_STORE, resolve, withStore } from '#framework/context';
import { UserError } from '#framework/error';
import { noteChange } from '#modules/Backend/Api/changes';
import { Products } from '../../Api/Products';

/** Makes one change to all of the products. @throws UserError naming the first that refuses it. */
export async function changeProducts(...change: Parameters<Products['updateMany']>): Promise<void> {
  for (const { sku, error } of await resolve(Products).updateMany(...change)) {
    if (error) throw new UserError('%1: %2', sku, error.message);
  }
}

export async function deleteProducts(ids: readonly number[]): Promise<void> {
  const products = resolve(Products);
  const deleted = await withStore(ADMIN_STORE, () => products.getMany(ids));
  await products.delete(ids);
  for (const { id, sku, name } of deleted.values()) {
    await noteChange({ entity: 'product', id, label: sku, before: { sku, name } });
  }
}
