import { Decimal, roundMoney } from '#modules/Directory/Api/money';

export type Algorithm = 'UNIT_BASE_CALCULATION' | 'ROW_BASE_CALCULATION' | 'TOTAL_BASE_CALCULATION';

/** Magento starts from this, so that a sum which lands on a half rounds up. */
const FIRST_REMAINDER = new Decimal('0.000001');

/** Rounds the tax of one row after another, in the way that the algorithm asks. */
export default class Rounder {
  constructor(
    private readonly algorithm: Algorithm,
    readonly currency: string,
    private readonly remainders = new Map<string, Decimal>(),
  ) {}

  /** A copy that can try a further row without affecting this one. */
  fork(): Rounder {
    return new Rounder(this.algorithm, this.currency, new Map(this.remainders));
  }

  /** The tax of a row, given as a function of an amount. Only rows with the same key share their remainders. */
  rowTax(row: Decimal, qty: Decimal, taxOn: (amount: Decimal) => Decimal, key: string): Decimal {
    if (this.algorithm !== 'UNIT_BASE_CALCULATION') return this.round(taxOn(row), key);
    const unitTax = roundMoney(taxOn(row).dividedBy(qty), this.currency);
    return roundMoney(unitTax.times(qty), this.currency);
  }

  round(amount: Decimal, key: string): Decimal {
    if (this.algorithm !== 'TOTAL_BASE_CALCULATION' || amount.isZero()) {
      return roundMoney(amount, this.currency);
    }
    const carried = amount.plus(this.remainders.get(key) ?? FIRST_REMAINDER);
    const rounded = roundMoney(Decimal.max(carried, 0), this.currency);
    this.remainders.set(key, carried.minus(rounded));
    return rounded;
  }
}
