import { db } from '#framework/db';
import { FieldError } from '#framework/error';
import type { UrlRewrite } from '#modules/UrlRewrite/Api/UrlRewrites';
import { CATEGORY } from '../Api/Categories';
import { PRODUCT } from '../Api/product';
import { loadTree } from './Category/categoryTree';

export type AddressOwner = Pick<UrlRewrite, 'storeId' | 'requestPath' | 'entityType' | 'entityId'>;

const SERVER = 'server';

/** The owner of a path that the server answers itself. */
export function serverOwning({
  storeId,
  requestPath,
}: Pick<UrlRewrite, 'storeId' | 'requestPath'>): AddressOwner {
  return { storeId, requestPath, entityType: SERVER, entityId: null };
}

export function placeKey({ storeId, requestPath }: Pick<UrlRewrite, 'storeId' | 'requestPath'>): string {
  return `${storeId}/${requestPath}`;
}

/** Refusals that name each address's owner, in the order given. */
export async function addressTakenErrors(owners: readonly AddressOwner[]): Promise<FieldError[]> {
  const ids = owners.map(({ entityId }) => entityId ?? 0);
  const products = await db().catalogProduct.findMany({ where: { id: { in: ids } } });
  const categories = await loadTree();
  return owners.map(({ requestPath, entityType, entityId }) => {
    if (entityType === SERVER) {
      return new FieldError('url_key', 'The shop itself uses the address "%1".', requestPath);
    }
    if (entityType === PRODUCT) {
      const sku = products.find(({ id }) => id === entityId)?.sku ?? '';
      return new FieldError(
        'url_key',
        'The address "%1" belongs to the product %2. Choose another URL key.',
        requestPath,
        sku,
      );
    }
    if (entityType === CATEGORY) {
      const name = categories.get(entityId ?? 0)?.name ?? '';
      return new FieldError(
        'url_key',
        'The address "%1" belongs to the category "%2". Choose another URL key.',
        requestPath,
        name,
      );
    }
    return new FieldError(
      'url_key',
      'The address "%1" belongs to a URL rewrite (%2). Choose another URL key.',
      requestPath,
      entityType,
    );
  });
}
