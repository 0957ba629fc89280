import { Decimal as BaseDecimal } from 'decimal.js';
import { configValue } from '#framework/config';
import type { StoreView } from '#framework/context';
import { formatNumber } from '#framework/i18n';

/** Exact decimal arithmetic. Halves round away from zero. Data objects hold amounts as strings. @api */
export const Decimal = BaseDecimal.clone({
  precision: 40,
  rounding: BaseDecimal.ROUND_HALF_UP,
  toExpNeg: -40,
  toExpPos: 40,
});
/** @api */
export type Decimal = BaseDecimal;
/** @api */
export type Amount = string | number | Decimal;

const digitsByCurrency = new Map<string, number>();

/** The currency in which a store view's prices are entered and its orders are charged. @api */
export function baseCurrency(store?: StoreView): string {
  return configValue('currency/options/base', store) || 'USD';
}

/** 2 for USD, 0 for JPY, 3 for KWD. @api */
export function currencyDigits(currency: string): number {
  let digits = digitsByCurrency.get(currency);
  if (digits === undefined) {
    const format = new Intl.NumberFormat('en', { style: 'currency', currency });
    digits = format.resolvedOptions().maximumFractionDigits ?? 2;
    digitsByCurrency.set(currency, digits);
  }
  return digits;
}

/** @api */
export function roundMoney(amount: Amount, currency: string): Decimal {
  return new Decimal(amount).toDecimalPlaces(currencyDigits(currency));
}

/** An amount in the current locale. It is not converted. @api */
export function formatMoney(amount: Amount, currency: string): string {
  return formatNumber(roundMoney(amount, currency).toString(), { style: 'currency', currency });
}

/** @api */
export function sum(amounts: Iterable<Amount>): Decimal {
  let total = new Decimal(0);
  for (const amount of amounts) total = total.plus(amount);
  return total;
}

/**
 * Splits an amount in proportion to the weights, carrying each rounding remainder to the next part.
 * The parts always sum to the rounded whole, and a zero weight gets nothing unless every weight is zero.
 * @api
 */
export function allocate(amount: Amount, weights: readonly Amount[], currency: string): Decimal[] {
  const shares = sum(weights).isZero() ? weights.map(() => 1) : weights;
  const whole = roundMoney(amount, currency);
  const allShares = sum(shares);
  let sharesSoFar = new Decimal(0);
  let given = new Decimal(0);
  return shares.map((share) => {
    sharesSoFar = sharesSoFar.plus(share);
    const part = roundMoney(whole.times(sharesSoFar).dividedBy(allShares), currency).minus(given);
    given = given.plus(part);
    return part;
  });
}
