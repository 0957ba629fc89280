import { Decimal, roundMoney, sum } from '#modules/Directory/Api/money';

export const CHARGE_PARTS = [
  'rowTotal',
  'rowTotalInclTax',
  'taxAmount',
  'discountAmount',
  'discountTaxCompensationAmount',
] as const;
export type ChargePart = (typeof CHARGE_PARTS)[number];

/** The money of a line or of shipping, in one currency. */
export type Charge = Record<ChargePart, Decimal>;

export function chargeOf(valueOf: (part: ChargePart) => Decimal): Charge {
  return Object.fromEntries(CHARGE_PARTS.map((part) => [part, valueOf(part)])) as Charge;
}

export function payable(charge: Charge): Decimal {
  const { rowTotal, taxAmount, discountTaxCompensationAmount, discountAmount } = charge;
  return sum([rowTotal, taxAmount, discountTaxCompensationAmount]).minus(discountAmount);
}

export function between(value: Decimal, oneEnd: Decimal | number, otherEnd: Decimal | number): Decimal {
  return value.clamp(Decimal.min(oneEnd, otherEnd), Decimal.max(oneEnd, otherEnd));
}

export interface Portion {
  taken: Decimal;
  outOf: Decimal;
  /** Rounds the net amount on its own, for when somebody has typed that amount. */
  keepsNet?: boolean;
}

/**
 * A portion of what is left of a charge. What the customer pays is rounded once and the net amount gives way,
 * so equal units cost the same. Neither the portion nor the rest is ever negative.
 */
export function portionOf(left: Charge, portion: Portion, currency: string): Charge {
  if (portion.taken.eq(portion.outOf)) return left;
  const share = (amount: Decimal): Decimal =>
    roundMoney(amount.times(portion.taken).dividedBy(portion.outOf), currency);

  const rounded = chargeOf((part) => share(left[part]));
  const drift = portion.keepsNet ? 0 : share(payable(left)).minus(payable(rounded));
  const rowTotal = between(rounded.rowTotal.plus(drift), 0, left.rowTotal);
  const beforeDiscount = sum([rowTotal, rounded.taxAmount, rounded.discountTaxCompensationAmount]);
  const toPay = between(beforeDiscount.minus(rounded.discountAmount), 0, payable(left));
  const isUndiscounted = left.rowTotalInclTax.eq(payable(left));
  const rowTotalInclTax = isUndiscounted ? toPay : rounded.rowTotalInclTax;
  return { ...rounded, rowTotal, rowTotalInclTax, discountAmount: beforeDiscount.minus(toPay) };
}
