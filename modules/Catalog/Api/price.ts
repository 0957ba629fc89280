import type { Decimal } from '#modules/Directory/Api/money';
import type { Product } from './product';

/** One unit's price in the base currency, rounded to its digits. @api */
export interface Price {
  regular: string;
  /** After special, tier and group prices, and price modifiers. */
  final: string;
}

/** The cheapest and the dearest way to buy one. They are equal for a simple product. @api */
export interface PriceRange {
  min: Price;
  max: Price;
}

/** A product's own price, for the customer group and the moment at hand. @api */
export type PriceOf = (product: Product, qty?: number) => Price;

/** @api */
export interface PriceQuestion {
  customerGroupId: number;
  at: Date;
  qty: number;
}

/** @api */
export interface PriceAdjustment {
  /** @param price The final price so far. */
  apply(product: Product, price: Decimal, question: PriceQuestion): Decimal;
  /** The moments at which the answer changes by itself. */
  changeMoments(product: Product): Date[];
}

/**
 * Changes prices in listings, on product pages and in carts alike. Add one to the `modifiers` of `Pricing`,
 * and call `ProductIndex.refresh` when its rules change.
 * @api
 */
export interface PriceModifier {
  /** Reads what it needs for these products, in the current store view. */
  load(products: readonly Product[]): Promise<PriceAdjustment>;
}
