import type { Price, PriceOf, PriceRange } from '#modules/Catalog/Api/price';
import type { Product } from '#modules/Catalog/Api/product';
import { priceFrom, surchargeOn } from '#modules/Catalog/Api/productChoices';
import { baseCurrency, Decimal, roundMoney, sum } from '#modules/Directory/Api/money';
import { allowsSeveral, bundleOf } from '../Api/bundle';
import { inStock, type Part, type Slot } from './parts';

/** What a part adds to the price of one bundle, when `qty` bundles are bought. */
export function partPrice(
  product: Product,
  part: Part,
  priceOf: PriceOf,
  kind: keyof Price,
  qty = 1,
): Decimal {
  const { priceType, discountPercent } = bundleOf(product);
  if (priceType === 'fixed') return surchargeOn(priceOf(product, qty)[kind], part).times(part.qty);
  const partQty = new Decimal(part.qty).times(qty).toNumber();
  const unit = new Decimal(priceOf(part.product, partQty)[kind]);
  const discount = kind === 'final' ? unit.times(discountPercent).dividedBy(100) : 0;
  return roundMoney(unit.minus(discount), baseCurrency()).times(part.qty);
}

/** The price of one bundle with these parts. */
export function bundlePrice(product: Product, parts: readonly Part[], priceOf: PriceOf, qty = 1): Price {
  const isFixed = bundleOf(product).priceType === 'fixed';
  return priceFrom((kind) =>
    sum(parts.map((part) => partPrice(product, part, priceOf, kind, qty))).plus(
      isFixed ? priceOf(product, qty)[kind] : 0,
    ),
  );
}

/** The cheapest and the dearest bundle that can be put together from what is in stock. */
export function bundleRange(product: Product, slots: readonly Slot[], priceOf: PriceOf): PriceRange {
  const cost = (part: Part): Decimal => partPrice(product, part, priceOf, 'final');
  const cheapFirst = (parts: Part[]): Part[] => parts.toSorted((a, b) => cost(a).comparedTo(cost(b)));
  const offered = slots.map((slot) =>
    inStock(slot).parts.length > 0 || !slot.option.isRequired ? inStock(slot) : slot,
  );

  /** @param sign 1 for the dearest, -1 for the cheapest. */
  const extreme = (sign: 1 | -1): Price => {
    const bestFirst = (parts: Part[]): Part[] => (sign < 0 ? cheapFirst(parts) : cheapFirst(parts).reverse());
    const chosen = offered.flatMap(({ option, parts }) => {
      const sorted = bestFirst(parts);
      const helpful = sorted.filter((part) => cost(part).times(sign).greaterThan(0));
      if (helpful.length === 0) return sorted.slice(0, Number(option.isRequired));
      return allowsSeveral(option) ? helpful : helpful.slice(0, 1);
    });
    const anyOne = bestFirst(offered.flatMap(({ parts }) => parts)).slice(0, 1);
    return bundlePrice(product, chosen.length > 0 ? chosen : anyOne, priceOf);
  };
  return { min: extreme(-1), max: extreme(1) };
}
