import { allocate, Decimal, sum } from '#modules/Directory/Api/money';
import type { AppliedTax, Segment } from '#modules/Quote/Api/Totals';
import type { DocumentFigures } from './documents';
import type { Order } from './Order';

type Row = [code: string, title: string, value: Decimal | string, baseValue: Decimal | string];

const ALWAYS_SHOWN = new Set(['subtotal', 'grand_total']);

function feeRows({ fees }: DocumentFigures): Row[] {
  return fees.map((fee) => [fee.code, fee.title, fee.amount, fee.baseAmount]);
}

/** @phrases */
function netRows(figures: DocumentFigures): Row[] {
  // Tax compensation is tax that a discount took off, so a discount without tax is smaller by that much.
  const discount = sum([
    figures.discountAmount,
    figures.discountTaxCompensationAmount,
    figures.shippingDiscountTaxCompensationAmount,
  ]);
  const baseDiscount = sum([
    figures.baseDiscountAmount,
    figures.baseDiscountTaxCompensationAmount,
    figures.baseShippingDiscountTaxCompensationAmount,
  ]);
  return [
    ['subtotal', 'Subtotal', figures.subtotal, figures.baseSubtotal],
    ['discount', 'Discount', discount, baseDiscount],
    ['shipping', 'Shipping & Handling', figures.shippingAmount, figures.baseShippingAmount],
    ...feeRows(figures),
    ['tax', 'Tax', figures.taxAmount, figures.baseTaxAmount],
  ];
}

/** @phrases */
function grossRows(figures: DocumentFigures): Row[] {
  const { subtotalInclTax, baseSubtotalInclTax, shippingInclTax, baseShippingInclTax } = figures;
  const rows: Row[] = [
    ['subtotal', 'Subtotal', subtotalInclTax, baseSubtotalInclTax],
    ['shipping', 'Shipping & Handling', shippingInclTax, baseShippingInclTax],
    ...feeRows(figures),
  ];
  const net = netRows(figures);
  const gap = (column: 2 | 3): Decimal =>
    sum(net.map((row) => row[column])).minus(sum(rows.map((row) => row[column])));
  const title = Number(figures.baseDiscountAmount) === 0 ? 'Rounding' : 'Discount';
  return [...rows.slice(0, 1), ['discount', title, gap(2), gap(3)], ...rows.slice(1)];
}

/** The summary of an invoice or a credit memo. Its rows add up to the last. With `includeTax`, tax has no row. @api @phrases */
export function documentSegments(figures: DocumentFigures, includeTax = false): Segment[] {
  const rows: Row[] = [
    ...(includeTax ? grossRows(figures) : netRows(figures)),
    ['adjustment_positive', 'Adjustment Refund', figures.adjustmentPositive, figures.baseAdjustmentPositive],
    [
      'adjustment_negative',
      'Adjustment Fee',
      new Decimal(figures.adjustmentNegative).negated(),
      new Decimal(figures.baseAdjustmentNegative).negated(),
    ],
    ['grand_total', 'Grand Total', figures.grandTotal, figures.baseGrandTotal],
  ];
  return rows
    .map(([code, title, value, baseValue], sortOrder) => ({
      code,
      title,
      value: value.toString(),
      baseValue: baseValue.toString(),
      sortOrder,
    }))
    .filter((row) => ALWAYS_SHOWN.has(row.code) || Number(row.value) !== 0 || Number(row.baseValue) !== 0);
}

/** A document's summary as its order shows prices. Tax that they include follows the grand total. @api @phrases */
export function documentSummary({ showsPricesInclTax }: Order, figures: DocumentFigures): Segment[] {
  const segments = documentSegments(figures, showsPricesInclTax);
  if (!showsPricesInclTax || Number(figures.taxAmount) === 0) return segments;
  const amounts = { value: figures.taxAmount, baseValue: figures.baseTaxAmount };
  return [
    ...segments,
    { code: 'tax', title: 'Includes tax', ...amounts, sortOrder: Number.MAX_SAFE_INTEGER },
  ];
}

function shareOf(rate: AppliedTax, taxes: readonly AppliedTax[]): Decimal {
  const same = taxes.filter(({ code, percent }) => code === rate.code && percent === rate.percent);
  return sum(same.map((tax) => tax.baseAmount));
}

/** A document's tax by rate, in both currencies. @api */
export function documentTaxes(order: Order, figures: DocumentFigures): (AppliedTax & { amount: string })[] {
  const rates = order.appliedTaxes;
  const onItems = order.items.flatMap((item) => item.appliedTaxes);
  const charges = [
    ...figures.items.map((line) => {
      const taxes = order.items.find(({ id }) => id === line.orderItemId)?.appliedTaxes ?? [];
      return { tax: line.baseTaxAmount, weights: rates.map((rate) => shareOf(rate, taxes)) };
    }),
    {
      tax: figures.baseShippingTaxAmount,
      weights: rates.map((rate) => new Decimal(rate.baseAmount).minus(shareOf(rate, onItems))),
    },
  ];
  const splits = charges.map(({ tax, weights }) => allocate(tax, weights, order.baseCurrencyCode));
  const baseAmounts = rates.map((_rate, index) => sum(splits.map((parts) => parts[index] ?? 0)));
  const amounts = allocate(figures.taxAmount, baseAmounts, order.orderCurrencyCode);
  return rates
    .map((rate, index) => ({
      ...rate,
      baseAmount: String(baseAmounts[index]),
      amount: String(amounts[index]),
    }))
    .filter((rate) => Number(rate.baseAmount) !== 0);
}
