import { roundMoney, sum, type Decimal } from '#modules/Directory/Api/money';
import { addUp } from '../../Api/addUp';
import { LINE_AMOUNTS, pairUp, TOTAL_AMOUNTS } from '../../Api/amounts';
import type { CartLine } from '../../Api/CartLine';
import type { Charge, LineCharge } from '../../Api/TotalCollector';
import { findRate, type QuotedRate, type ShippingRate, type Totals, type TotalsItem } from '../../Api/Totals';
import { convertCharge, mergeShares, type Convert } from './arithmetic';
import { emptyLineCharge, type Worksheet } from './calculation';

export interface DisplayCurrency {
  code: string;
  /** Display units for one base unit. */
  rate: string;
}

function sharesOf(charges: readonly Charge[]): Pick<Totals, 'appliedTaxes' | 'appliedRules'> {
  const taxes = charges.flatMap((charge) => charge.appliedTaxes);
  const rules = charges.flatMap((charge) => charge.appliedRules);
  return {
    appliedTaxes: mergeShares(taxes, (tax) => `${tax.code} ${tax.percent}`),
    appliedRules: mergeShares(rules, (rule) => rule.ruleId),
  };
}

function toItem(charge: LineCharge, currency: string, convert: Convert): TotalsItem {
  const originalPrice = roundMoney(charge.line.regularPrice, currency);
  const shown = { ...convertCharge(charge, convert), originalPrice: convert(originalPrice) };
  return {
    ...charge.line,
    ...pairUp(LINE_AMOUNTS, shown, { ...charge, originalPrice }),
    ...sharesOf([charge]),
    taxPercent: charge.taxPercent.toString(),
    discountPercent: charge.discountPercent.toString(),
  };
}

function toQuotedRate(rate: ShippingRate<Decimal>, convert: Convert): QuotedRate {
  const base = {
    amount: rate.baseAmount,
    priceExclTax: rate.basePriceExclTax,
    priceInclTax: rate.basePriceInclTax,
  };
  const shown = {
    amount: convert(base.amount),
    priceExclTax: convert(base.priceExclTax),
    priceInclTax: convert(base.priceInclTax),
  };
  return { ...rate, ...pairUp(['amount', 'priceExclTax', 'priceInclTax'], shown, base) };
}

/** The last credit takes up rounding differences that would leave a free cart with a total, or any below zero. */
function convertFees(
  fees: readonly Decimal[],
  convert: Convert,
  baseTotal: Decimal,
  shownCharges: Decimal,
): Decimal[] {
  const shown = fees.map(convert);
  const total = shownCharges.plus(sum(shown));
  const isOff = baseTotal.isZero() || (baseTotal.gt(0) && total.lt(0));
  const lastCredit = fees.findLastIndex((fee) => fee.lt(0));
  return shown.map((fee, index) => (isOff && index === lastCredit ? fee.minus(total) : fee));
}

/** Sums a finished worksheet in both currencies. `lines` also holds those that could not be priced. */
export function toTotals(
  sheet: Worksheet,
  lines: readonly CartLine[],
  display: DisplayCurrency,
): Omit<Totals, 'segments'> {
  const convert: Convert = (amount) => roundMoney(amount.times(display.rate), display.code);
  const fees = sheet.fees.map((fee) => fee.baseAmount);
  const shownLines = sheet.lines.map((charge) => convertCharge(charge, convert));
  const shownShipping = convertCharge(sheet.shipping, convert);
  const base = addUp(sheet.lines, sheet.shipping, fees);
  const shownFees = convertFees(
    fees,
    convert,
    base.grandTotal,
    addUp(shownLines, shownShipping, []).grandTotal,
  );
  const shown = addUp(shownLines, shownShipping, shownFees);
  const charges = new Map(sheet.lines.map((charge) => [charge.line, charge]));
  const shippingRates = sheet.shippingRates.map((rate) => toQuotedRate(rate, convert));

  return {
    ...pairUp(TOTAL_AMOUNTS, shown, base),
    ...sharesOf([...sheet.lines, sheet.shipping]),
    baseCurrencyCode: sheet.currency,
    quoteCurrencyCode: display.code,
    baseToQuoteRate: display.rate,
    isVirtual: sheet.isVirtual,
    itemsQty: sum(lines.map((line) => line.item.qty)).toString(),
    items: lines.map((line) => toItem(charges.get(line) ?? emptyLineCharge(line), sheet.currency, convert)),
    shippingRates,
    shippingRate: findRate(shippingRates, sheet.cart.shippingMethod),
    fees: sheet.fees.map((fee, index) => ({
      ...fee,
      baseAmount: fee.baseAmount.toString(),
      amount: String(shownFees[index]),
    })),
    showsPricesInclTax: sheet.showsPricesInclTax,
    showsRatesInclTax: sheet.showsRatesInclTax,
    explanations: sheet.explanations,
  };
}
