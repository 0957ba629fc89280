import { formatDay, pageLanguage } from '../format';
import BaseColumn, { type Column } from './column';

export interface DateColumn extends Column {
  timeZone: string;
  /** False for a day without a time. */
  timezone: boolean;
  formatter?: Intl.DateTimeFormat;
}

export default BaseColumn.extend<DateColumn>({
  defaults: { timezone: true, fieldClass: { 'data-grid-date': true } },

  format(value) {
    const text = String(value);
    const moment = new Date(text);
    if (!this.timezone || text.length <= 10 || Number.isNaN(moment.getTime())) return formatDay(text);
    const { timeZone } = this;
    this.formatter ??= new Intl.DateTimeFormat(pageLanguage(), {
      dateStyle: 'medium',
      timeStyle: 'short',
      timeZone,
    });
    return this.formatter.format(moment);
  },
});
