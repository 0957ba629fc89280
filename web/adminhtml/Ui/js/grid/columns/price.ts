import { formatNumber } from '../format';
import BaseColumn, { type Column } from './column';

export interface PriceColumn extends Column {
  currency: string;
  /** The field that holds each row's own currency. */
  currencyField?: string;
}

export default BaseColumn.extend<PriceColumn>({
  defaults: { fieldClass: { numeric: true } },

  format(value, row) {
    if (Number.isNaN(Number(value))) return String(value);
    const currency = String((this.currencyField && row[this.currencyField]) || this.currency);
    return formatNumber(String(value), { style: 'currency', currency });
  },
});
