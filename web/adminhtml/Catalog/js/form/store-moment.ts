import DateElement, { type DateField } from 'Cerise_Ui/js/form/element/date';
import dates from 'Cerise_Ui/js/form/locale/dates';

/** A day with an optional time, kept as the store's clocks show it: `2030-05-28` or `2030-05-28 17:00:00`. */
export default DateElement.extend<DateField>({
  getLocalValue(value) {
    const text = String(value ?? '');
    return text.endsWith('Z') ? this._super<string>() : text.replace(' ', 'T');
  },

  showValue() {
    this._super();
    if (dates.isRealDay(this.getLocalValue(this.value()))) this.time('');
  },

  fromText(text) {
    const day = dates.parseDay(text, this.language);
    return dates.isRealDay(day) && this.time() ? `${day} ${this.time()}:00` : day;
  },
});
