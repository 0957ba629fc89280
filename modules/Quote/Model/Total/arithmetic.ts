import type { Decimal } from '#modules/Directory/Api/money';
import type { Charge } from '../../Api/TotalCollector';

export type Convert = (baseAmount: Decimal) => Decimal;

/**
 * A charge in the display currency. Running sums are converted and the parts are their differences,
 * so the parts add up to the converted whole, and what is free stays free.
 */
export function convertCharge(charge: Charge, convert: Convert): Charge {
  const taxed = charge.rowTotal.plus(charge.taxAmount);
  const beforeDiscount = taxed.plus(charge.discountTaxCompensationAmount);
  const payable = beforeDiscount.minus(charge.discountAmount);
  return {
    ...charge,
    price: convert(charge.price),
    priceInclTax: convert(charge.priceInclTax),
    rowTotal: convert(charge.rowTotal),
    rowTotalInclTax: convert(charge.rowTotalInclTax),
    taxAmount: convert(taxed).minus(convert(charge.rowTotal)),
    discountTaxCompensationAmount: convert(beforeDiscount).minus(convert(taxed)),
    discountAmount: convert(beforeDiscount).minus(convert(payable)),
  };
}

/** One entry for each key, holding the sum of that key's shares. */
export function mergeShares<Share extends { baseAmount: Decimal }>(
  shares: readonly Share[],
  keyOf: (share: Share) => string | number,
): (Omit<Share, 'baseAmount'> & { baseAmount: string })[] {
  const merged = new Map<string | number, Share>();
  for (const share of shares) {
    const earlier = merged.get(keyOf(share))?.baseAmount ?? 0;
    merged.set(keyOf(share), { ...share, baseAmount: share.baseAmount.plus(earlier) });
  }
  return [...merged.values()].map((share) => ({ ...share, baseAmount: share.baseAmount.toString() }));
}
