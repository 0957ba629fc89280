import $t from 'mage/translate';
import quote from '../../model/quote';
import Segment, { type SegmentRow } from './segment';

export default Segment.extend<SegmentRow>({
  getRow() {
    const row = this._super<ReturnType<SegmentRow['getRow']>>();
    if (row || quote.isVirtual()) return row;
    return { title: $t('Shipping'), value: $t('Not yet calculated') };
  },
});
