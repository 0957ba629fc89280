import { NotFoundError } from '#framework/error';
import type { ProductPayload } from '../Model/Rest/productPayload';
import type { Product, ProductInput } from './product';
import type { RestEdit } from './ProductPresenter';

export { productPayloadSchema, type ProductPayload } from '../Model/Rest/productPayload';

export type ProductChange = Omit<ProductInput, 'id' | 'sku'>;

/** What the REST calls on a part of a product share. */
export abstract class RestProducts {
  abstract present(products: readonly Product[]): Promise<ProductPayload[]>;
  /** Reads and saves under the product's lock, so that two calls on one list do not undo each other. */
  abstract change(
    sku: string,
    decide: (product: Product, edit: RestEdit) => ProductChange | Promise<ProductChange>,
  ): Promise<Product>;
}

/** @throws NotFoundError in Magento's words. */
export function found<Item>(item: Item | undefined, fieldName: string, fieldValue: string | number): Item {
  if (item !== undefined) return item;
  throw new NotFoundError('No such entity with %fieldName = %fieldValue', { fieldName, fieldValue });
}

/** Items without a position go last. */
export function inOrder<Item>(
  items: readonly Item[],
  positionOf: (item: Item) => number | undefined,
): Item[] {
  const rank = (item: Item): number => positionOf(item) ?? Number.MAX_SAFE_INTEGER;
  return [...items].sort((first, second) => rank(first) - rank(second));
}

/** The list with `item` in place of `replaced`, or added to it. A position counts from 1. */
export function placed<Item>(list: readonly Item[], item: Item, replaced?: Item, position?: number): Item[] {
  const kept = list.filter((other) => other !== replaced);
  const present = replaced === undefined ? list.length : list.indexOf(replaced);
  kept.splice(position === undefined ? present : Math.max(position - 1, 0), 0, item);
  return kept;
}

/** SKUs ignore case. */
export function sameSku(first: string, second: string): boolean {
  return first.toLowerCase() === second.toLowerCase();
}
