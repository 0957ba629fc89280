import { configFlag, configValue } from '#framework/config';
import { formatNumber } from '#framework/i18n';
import { allocate, Decimal, sum } from '#modules/Directory/Api/money';
import { rateTitle, type Segment, type Totals } from '#modules/Quote/Api/Totals';
import { DISPLAY } from '../display';

type Figures = Omit<Totals, 'segments'>;
type Pair = Pick<Segment, 'value' | 'baseValue'>;
type Settings = 'tax/cart_display' | 'tax/sales_display';

interface Twofold {
  code: 'subtotal' | 'shipping';
  titles: { plain: string; net: string; gross: string };
  net: Pair;
  gross: Pair;
  note?: string;
  sortOrder: number;
}

/** The codes of every row that `taxSegments` may give. */
export const TAX_SEGMENT =
  /^((subtotal|shipping)(_excl_tax)?|grand_total_excl_tax|tax(_rate_\d+)?|discount_tax)$/;

/** @phrases */
function twofolds(totals: Figures): Twofold[] {
  const subtotal: Twofold = {
    code: 'subtotal',
    titles: { plain: 'Subtotal', net: 'Subtotal (Excl. Tax)', gross: 'Subtotal (Incl. Tax)' },
    net: { value: totals.subtotal, baseValue: totals.baseSubtotal },
    gross: { value: totals.subtotalInclTax, baseValue: totals.baseSubtotalInclTax },
    sortOrder: 10,
  };
  if (!totals.shippingRate) return [subtotal];
  const shipping: Twofold = {
    code: 'shipping',
    titles: { plain: 'Shipping', net: 'Shipping (Excl. Tax)', gross: 'Shipping (Incl. Tax)' },
    net: { value: totals.shippingAmount, baseValue: totals.baseShippingAmount },
    gross: { value: totals.shippingInclTax, baseValue: totals.baseShippingInclTax },
    note: rateTitle(totals.shippingRate),
    sortOrder: 30,
  };
  return [subtotal, shipping];
}

function rowsOf(
  { code, titles, net, gross, note, sortOrder }: Twofold,
  display: string | undefined,
): Segment[] {
  if (display !== DISPLAY.both) {
    return [{ code, title: titles.plain, note, sortOrder, ...(display === DISPLAY.including ? gross : net) }];
  }
  return [
    { code: `${code}_excl_tax`, title: titles.net, sortOrder: sortOrder - 1, ...net },
    { code, title: titles.gross, note, sortOrder, ...gross },
  ];
}

function minus(whole: Pair, parts: readonly Pair[]): Pair {
  const left = (key: keyof Pair): string =>
    sum(parts.map((part) => part[key]))
      .negated()
      .plus(whole[key])
      .toString();
  return { value: left('value'), baseValue: left('baseValue') };
}

/** @phrases */
function taxRows(totals: Figures, settings: Settings, isIncluded: boolean): Segment[] {
  const { appliedTaxes, taxAmount, baseTaxAmount } = totals;
  if (new Decimal(baseTaxAmount).isZero() && !configFlag(`${settings}/zero_tax`)) return [];
  const row = { title: isIncluded ? 'Includes tax' : 'Tax', sortOrder: isIncluded ? 110 : 40 };
  const notes = appliedTaxes.map(({ title, percent }) => {
    const fraction = new Decimal(percent).dividedBy(100).toString();
    return `${title} ${formatNumber(fraction, { style: 'percent', maximumFractionDigits: 4 })}`;
  });
  if (!configFlag(`${settings}/full_summary`) || appliedTaxes.length === 0) {
    return [{ ...row, code: 'tax', value: taxAmount, baseValue: baseTaxAmount }];
  }
  const weights = appliedTaxes.map(({ baseAmount }) => baseAmount);
  const shown = allocate(taxAmount, weights, totals.quoteCurrencyCode);
  return appliedTaxes.map(({ baseAmount }, index) => ({
    ...row,
    code: index === 0 ? 'tax' : `tax_rate_${index + 1}`,
    note: notes[index],
    value: String(shown[index]),
    baseValue: baseAmount,
  }));
}

/** The rows above the grand total add up to it, unless only one of subtotal and shipping is shown with tax. */
export function taxSegments(totals: Figures, settings: Settings): Segment[] {
  const parts = twofolds(totals).map((part) => ({ part, display: configValue(`${settings}/${part.code}`) }));
  const isIncluded = parts.every(({ display }) => display !== DISPLAY.excluding);
  const rows = parts.flatMap(({ part, display }) => rowsOf(part, display));

  const grandTotal = { value: totals.grandTotal, baseValue: totals.baseGrandTotal };
  const tax = { value: totals.taxAmount, baseValue: totals.baseTaxAmount };
  const unexplained = minus(grandTotal, [
    ...parts.map(({ part }) => (isIncluded ? part.gross : part.net)),
    { value: totals.discountAmount, baseValue: totals.baseDiscountAmount },
    { value: totals.feeAmount, baseValue: totals.baseFeeAmount },
    ...(isIncluded ? [] : [tax]),
  ]);
  if (!new Decimal(unexplained.baseValue).isZero()) {
    rows.push({ code: 'discount_tax', title: 'Tax on the discount', sortOrder: 21, ...unexplained });
  }
  if (configFlag(`${settings}/grandtotal`)) {
    const net = minus(grandTotal, [tax]);
    rows.push({ code: 'grand_total_excl_tax', title: 'Grand Total (Excl. Tax)', sortOrder: 105, ...net });
  }
  return [...rows, ...taxRows(totals, settings, isIncluded)];
}
