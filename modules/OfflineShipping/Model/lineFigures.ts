import { sum, type Decimal } from '#modules/Directory/Api/money';
import type { LineCharge } from '#modules/Quote/Api/TotalCollector';
import type { RateRequest } from '#modules/Shipping/Api/Carrier';

/** The lines whose shipping no rule has made free. */
export function chargedLines({ lines, calculation }: RateRequest): LineCharge[] {
  return calculation.shipsFree ? [] : lines.filter((line) => !line.shipsFree);
}

export function valueAfterDiscount(lines: readonly LineCharge[], includesTax = false): Decimal {
  const rows = lines.map((line) => (includesTax ? line.rowTotalInclTax : line.rowTotal));
  const discounts = lines.map((line) => line.discountAmount);
  return sum(rows).minus(sum(discounts)).clamp(0, Infinity);
}
