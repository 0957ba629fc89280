import type { Observer } from '#framework/event';
import type { Totals } from '#modules/Quote/Api/Totals';
import { showsTax } from '../Model/display';
import { TAX_SEGMENT, taxSegments } from '../Model/Total/taxSegments';

/** An order keeps the rows that it was placed with, and has display settings of its own. */
export default class UseOrderDisplay implements Observer<{ totals: Totals }> {
  execute({ totals }: { totals: Totals }): void {
    const others = totals.segments.filter(({ code }) => !TAX_SEGMENT.test(code));
    const segments = [...others, ...taxSegments(totals, 'tax/sales_display')];
    totals.segments = segments.sort((first, second) => first.sortOrder - second.sortOrder);
    totals.showsPricesInclTax = showsTax('tax/sales_display/price');
  }
}
