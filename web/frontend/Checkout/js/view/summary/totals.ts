import type { UiElement } from 'uiElement';
import Total, { type AbstractTotal } from './abstract-total';
import Segment from './segment';

interface TotalsTable extends AbstractTotal {
  plainRows: Record<string, UiElement>;
  getRows(): UiElement[];
}

function codeOf(row: UiElement): string {
  return row.index.replaceAll('-', '_');
}

/** Prints its children, and a plain row for each segment that no child is named after. */
export default Total.extend<TotalsTable>({
  defaults: { template: 'Cerise_Checkout/summary/totals', plainRows: {} },

  getRows() {
    const rows = [...this.elems()];
    let position = 0;
    for (const { code } of this.getTotals().total_segments) {
      const found = rows.findIndex((row) => codeOf(row) === code.replaceAll('-', '_'));
      if (found === -1) rows.splice(position, 0, (this.plainRows[code] ??= new Segment({ index: code })));
      position = (found === -1 ? position : found) + 1;
    }
    return rows;
  },
});
