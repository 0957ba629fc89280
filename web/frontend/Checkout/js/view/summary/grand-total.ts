import $t from 'mage/translate';
import formatPrice from '../../model/format-price';
import Segment, { type SegmentRow } from './segment';

export default Segment.extend<SegmentRow>({
  getRow() {
    const row = this._super<ReturnType<SegmentRow['getRow']>>();
    const {
      base_grand_total: charged,
      base_currency_code: base,
      quote_currency_code: shown,
    } = this.getTotals();
    return row && base !== shown ? { ...row, note: $t('Charged as %1', formatPrice(charged, base)) } : row;
  },
});
