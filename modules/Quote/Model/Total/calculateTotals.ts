import type { Cart } from '../../Api/Cart';
import type { CartLine } from '../../Api/CartLine';
import type { TotalCollector } from '../../Api/TotalCollector';
import type { Segment, Totals } from '../../Api/Totals';
import { startCalculation } from './calculation';
import { toTotals, type DisplayCurrency } from './toTotals';

interface TotalsInput {
  cart: Cart;
  lines: readonly CartLine[];
  collectors: readonly TotalCollector[];
  baseCurrency: string;
  display: DisplayCurrency;
}

function segmentsOf(totals: Omit<Totals, 'segments'>, collectors: readonly TotalCollector[]): Segment[] {
  const fees = totals.fees.map(({ code, title, amount, baseAmount }) => ({
    code,
    title,
    value: amount,
    baseValue: baseAmount,
    sortOrder: 35,
  }));
  const grandTotal = {
    code: 'grand_total',
    title: 'Grand Total',
    value: totals.grandTotal,
    baseValue: totals.baseGrandTotal,
    sortOrder: 100,
  };
  const all = [...fees, grandTotal, ...collectors.flatMap((collector) => collector.segments?.(totals) ?? [])];
  const byCode = new Map(all.map((segment) => [segment.code, segment]));
  return [...byCode.values()].sort((first, second) => first.sortOrder - second.sortOrder);
}

/** The grand total is no collector's to set: it is the sum of the parts, so it cannot disagree with them. */
export async function calculateTotals(input: TotalsInput): Promise<Totals> {
  const { cart, lines, collectors } = input;
  const sheet = startCalculation(cart, lines, input.baseCurrency);
  for (const collector of collectors) await collector.collect(sheet);
  const totals = toTotals(sheet, lines, input.display);
  return { ...totals, segments: segmentsOf(totals, collectors) };
}
