import { Decimal } from '#modules/Directory/Api/money';
import type { PriceOf, PriceRange } from './price';
import type { Product } from './product';
import type { Offer } from './ProductType';

/** A composite product has no quantity, so only the merchant's switch counts. */
export function isSwitchedOn({ stock }: Product): boolean {
  return stock.isInStock || !stock.manageStock;
}

/** Of the children that can be bought, or of all once none can. */
export function childPriceRange(offer: Offer, available: readonly Product[], priceOf: PriceOf): PriceRange {
  const prices = (available.length > 0 ? available : offer.children).map((child) => priceOf(child));
  prices.sort((first, second) => new Decimal(first.final).comparedTo(second.final));
  const [min = priceOf(offer.product)] = prices;
  return { min, max: prices.at(-1) ?? min };
}
