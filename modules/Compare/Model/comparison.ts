import { configFlag } from '#framework/config';
import { currentStore, resolve } from '#framework/context';
import { NotFoundError } from '#framework/error';
import { session } from '#framework/http';
import { ProductListing, type ProductCard } from '#modules/Catalog/Api/ProductListing';

const sessionKey = (): string => `compared_products_${currentStore().websiteId}`;

export function assertCompareOn(): void {
  if (!configFlag('catalog/compare/active')) throw new NotFoundError('This page does not exist.');
}

/** In the order in which they were added, without those that the store view no longer lists. */
export async function comparedCards(): Promise<ProductCard[]> {
  return resolve(ProductListing).cards((await session()).get<number[]>(sessionKey()) ?? []);
}

export async function compareOnly(cards: readonly ProductCard[]): Promise<void> {
  (await session()).set(
    sessionKey(),
    cards.map(({ id }) => id),
  );
}
