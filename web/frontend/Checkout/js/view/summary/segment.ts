import totals from '../../model/totals';
import type { Segment } from '../../types';
import Total, { type AbstractTotal } from './abstract-total';

/** Prints the segment whose code is its name, with `-` for `_`. @api */
export interface SegmentRow extends AbstractTotal {
  getSegment(): Segment | null;
  getRow(): { title: string; note?: string; value: string } | null;
}

export default Total.extend<SegmentRow>({
  defaults: { template: 'Cerise_Checkout/summary/segment' },

  getSegment() {
    return totals.getSegment(this.index.replaceAll('-', '_')) ?? totals.getSegment(this.index);
  },

  getRow() {
    const segment = this.getSegment();
    if (!segment) return null;
    const { title, note, value } = segment;
    return { title: title.replace(` (${note})`, ''), note, value: this.getFormattedPrice(value) };
  },
});
