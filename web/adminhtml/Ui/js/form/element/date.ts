import type { Observable } from 'knockout';
import dates from '../locale/dates';
import Localized, { type LocalizedField } from './localized';

/** A day as `2020-05-28`, or with `showsTime` a moment as `2020-05-28T15:00:00.000Z`. @api */
export interface DateField extends LocalizedField {
  showsTime: boolean;
  options?: { showsTime?: boolean };
  /** The zone whose clocks a moment is shown by. */
  timeZone: string;
  time: Observable<string>;
  placeholder: string;
  /** The value as `2020-05-28` or `2020-05-28T17:00:00`, by the zone's clocks. */
  getLocalValue(value: unknown): string;
  openCalendar(field: DateField, event: Event): void;
  onPicked(field: DateField, event: Event): void;
}

const MOMENT = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/;
const HAS_ZONE = /(Z|[-+]\d\d:\d\d)$/;

export default Localized.extend<DateField>({
  defaults: { elementTmpl: 'ui/form/element/date', showsTime: false, timeZone: 'UTC', time: '' },

  initObservable() {
    this._super();
    this.showsTime ||= Boolean(this.options?.showsTime);
    this.placeholder ||= dates.pattern(this.language);
    return this.observe('time');
  },

  normalizeData(value) {
    const text = String(value ?? '');
    // A date column reaches JSON as midnight in UTC, which is the day before in some zones.
    return !this.showsTime && MOMENT.test(text) ? text.slice(0, 10) : text;
  },

  getLocalValue(value) {
    const text = this.normalizeData(value) as string;
    if (!MOMENT.test(text)) return text;
    const moment = new Date(text.replace(' ', 'T') + (HAS_ZONE.test(text) ? '' : 'Z'));
    return Number.isNaN(moment.getTime()) ? text : dates.wallClock(moment, this.timeZone);
  },

  showValue() {
    this._super();
    const local = this.getLocalValue(this.value());
    if (MOMENT.test(local) || local === '') this.time(local.slice(11, 16));
  },

  toText(value) {
    const local = this.getLocalValue(value);
    return dates.formatDay(MOMENT.test(local) ? local.slice(0, 10) : local, this.language);
  },

  fromText(text) {
    const day = dates.parseDay(text, this.language);
    if (!this.showsTime || !dates.isRealDay(day)) return day;
    return dates.momentOf(`${day}T${this.time() || '00:00'}:00`, this.timeZone).toISOString();
  },

  openCalendar(_field, { currentTarget }) {
    const calendar = (currentTarget as HTMLElement).nextElementSibling as HTMLInputElement;
    const day = this.getLocalValue(this.value()).slice(0, 10);
    calendar.value = dates.isRealDay(day) ? day : '';
    calendar.showPicker();
  },

  onPicked(_field, { target }) {
    this.text((target as HTMLInputElement).value);
    this.readText();
    this.userChanges();
  },
});
