import { PRICE_UNITS } from '#modules/Catalog/Api/ProductSet';
import { Decimal } from '#modules/Directory/Api/money';

/** In `PRICE_UNITS`. It includes `from` but not `to`. */
export interface PriceRange {
  from: number;
  to: number;
}

const MAX_RANGES = 6;
/** The share of the products that the steps are chosen for, so that one dear product does not widen them all. */
const TYPICAL_SHARE = 0.95;
const RANGE = /^(\d{1,10}(?:\.\d{1,4})?)?-(\d{1,10}(?:\.\d{1,4})?)?$/;

export function toUnits(amount: Decimal | string): number {
  return new Decimal(amount).times(PRICE_UNITS).toNumber();
}

export function toAmount(units: number): Decimal {
  return new Decimal(units).dividedBy(PRICE_UNITS);
}

/** Reads `20-50`, `-20` and `50-`. */
export function parseRange(text: string): PriceRange | undefined {
  const [, from, to] = RANGE.exec(text) ?? [];
  if (!from && !to) return undefined;
  return { from: from ? toUnits(from) : 0, to: to ? toUnits(to) : Infinity };
}

export function rangeValue({ from, to }: PriceRange): string {
  return `${from > 0 ? toAmount(from) : ''}-${to < Infinity ? toAmount(to) : ''}`;
}

/** Up to six ranges in round steps. The first and the last are open. */
export function roundRanges(prices: Float64Array): PriceRange[] {
  const sorted = prices.slice().sort();
  const lowest = sorted[0] ?? 0;
  const highest = sorted[Math.ceil(sorted.length * TYPICAL_SHARE) - 1] ?? 0;
  for (let magnitude = PRICE_UNITS; ; magnitude *= 10) {
    for (const step of [magnitude, magnitude * 2, magnitude * 5]) {
      const first = Math.floor(lowest / step);
      const count = Math.floor(highest / step) - first + 1;
      if (count > MAX_RANGES) continue;
      if (count < 2) return [];
      return Array.from({ length: count }, (_, index) => ({
        from: index === 0 ? 0 : (first + index) * step,
        to: index === count - 1 ? Infinity : (first + index + 1) * step,
      }));
    }
  }
}
