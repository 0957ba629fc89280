import { allocate, Decimal, roundMoney, sum } from '#modules/Directory/Api/money';
import type { Charge } from '#modules/Quote/Api/TotalCollector';
import type { Levy, RateGroup } from './levy';
import type Rounder from './Rounder';

export interface Row {
  qty: Decimal;
  /** With tax if `includesTax`. */
  unitPrice: Decimal;
  /** What tax is charged on. It differs only when a custom price is taxed as the catalog's. */
  taxedPrice: Decimal;
  includesTax: boolean;
  /** The part of the discount that lowers the tax. */
  discount: Decimal;
  levy: Levy;
}

type Sums = Pick<Charge, 'rowTotal' | 'rowTotalInclTax' | 'discountTaxCompensationAmount'> & {
  /** The tax of each of the levy's groups. */
  shares: Decimal[];
};

export type TaxedRow = Omit<
  Charge,
  'qty' | 'enteredPrice' | 'discountAmount' | 'discountPercent' | 'appliedRules'
>;

const ZERO = new Decimal(0);

function taxBeforeAndAfter(
  { taxedPrice, qty, discount }: Row,
  rounder: Rounder,
  taxOn: (amount: Decimal) => Decimal,
  key: string,
): [Decimal, Decimal] {
  const amount = roundMoney(taxedPrice.times(qty), rounder.currency);
  const discounted = Decimal.max(amount.minus(discount), 0);
  return [
    rounder.rowTax(amount, qty, taxOn, `before ${key}`),
    rounder.rowTax(discounted, qty, taxOn, `after ${key}`),
  ];
}

function addTax(row: Row, rowTotal: Decimal, rounder: Rounder): Sums {
  const taxes = row.levy.groups.map(({ percent, key }) =>
    taxBeforeAndAfter(row, rounder, (amount) => amount.times(percent).dividedBy(100), `${key} ${percent}`),
  );
  return {
    rowTotal,
    rowTotalInclTax: rowTotal.plus(sum(taxes.map(([before]) => before))),
    discountTaxCompensationAmount: ZERO,
    shares: taxes.map(([, after]) => after),
  };
}

function splitOverGroups(tax: Decimal, { groups, percent }: Levy, rounder: Rounder): Decimal[] {
  const last = groups.findLast((group) => group.percent.gt(0));
  let left = tax;
  return groups.map((group) => {
    if (group.percent.isZero()) return ZERO;
    const exact = tax.times(group.percent).dividedBy(percent);
    const share = group === last ? left : Decimal.min(left, rounder.round(exact, `share ${group.key}`));
    left = left.minus(share);
    return share;
  });
}

function extractTax(row: Row, gross: Decimal, rounder: Rounder): Sums {
  const { percent } = row.levy;
  const taxOn = (amount: Decimal): Decimal => amount.times(percent).dividedBy(percent.plus(100));
  const [fullTax, discountedTax] = taxBeforeAndAfter(row, rounder, taxOn, `gross ${percent}`);
  // Carried remainders must not make the net price or the compensation negative.
  const before = Decimal.min(fullTax, gross);
  const after = Decimal.min(discountedTax, before);
  return {
    rowTotal: gross.minus(before),
    rowTotalInclTax: gross,
    discountTaxCompensationAmount: before.minus(after),
    shares: splitOverGroups(after, row.levy, rounder),
  };
}

function appliedTaxes({ rates }: RateGroup, share: Decimal, currency: string): Charge['appliedTaxes'] {
  const weights = rates.map(({ percent }) => percent);
  const amounts = allocate(share, weights, currency);
  return rates.map(({ code, title, percent }, index) => ({
    code,
    title,
    percent: percent.toString(),
    baseAmount: amounts[index] ?? ZERO,
  }));
}

export function taxRow(row: Row, rounder: Rounder): TaxedRow {
  const { currency } = rounder;
  const { qty, unitPrice, includesTax, levy } = row;
  const entered = roundMoney(unitPrice.times(qty), currency);
  const { shares, ...sums } = (includesTax ? extractTax : addTax)(row, entered, rounder);
  const perUnit = (total: Decimal): Decimal =>
    total.eq(entered) ? unitPrice : roundMoney(total.dividedBy(qty), currency);
  return {
    ...sums,
    price: perUnit(sums.rowTotal),
    priceInclTax: perUnit(sums.rowTotalInclTax),
    taxAmount: sum(shares),
    taxPercent: levy.percent.toDecimalPlaces(4),
    appliedTaxes: levy.groups.flatMap((group, index) => appliedTaxes(group, shares[index] ?? ZERO, currency)),
  };
}
