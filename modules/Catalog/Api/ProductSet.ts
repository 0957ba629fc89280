import type { Places } from './Bitmap';

/** Prices in a set are whole numbers of this fraction of the currency, so that they compare exactly. @api */
export const PRICE_UNITS = 10_000;

/**
 * Every product of a listing, in its order, with what filters need. A product's place is its index in `ids`.
 * Requests share it, so never change one.
 * @api
 */
export interface ProductSet {
  /** Unlike that of any other set: part of the key of whatever is derived from it and kept. */
  serial: string;
  ids: Int32Array;
  /** Each product's lowest price in the base currency, times `PRICE_UNITS`. */
  prices: Float64Array;
  /** By option id. */
  options: ReadonlyMap<number, Places>;
  /** By place, the option ids of each variant in stock, for the products that lack some combination of them. */
  variants: ReadonlyMap<number, readonly (readonly number[])[]>;
  /** By the id of a yes/no attribute that is on. */
  flags: ReadonlyMap<number, Places>;
  /** By the id of a category that the products are assigned to directly. */
  categories: ReadonlyMap<number, Places>;
}
