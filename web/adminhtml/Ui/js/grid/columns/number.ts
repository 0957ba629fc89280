import { formatNumber } from '../format';
import BaseColumn, { type Column } from './column';

export default BaseColumn.extend<Column>({
  defaults: { fieldClass: { numeric: true } },

  format(value) {
    if (Number.isNaN(Number(value))) return String(value);
    const isId = this.index === this.source.indexField;
    return formatNumber(String(value), { maximumFractionDigits: 12, useGrouping: !isId });
  },
});
