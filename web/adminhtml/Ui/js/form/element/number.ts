import numbers from '../locale/numbers';
import Localized, { type LocalizedField } from './localized';

/** A decimal, kept as a string so that no digit is lost. @api */
export interface NumberField extends LocalizedField {
  minDigits: number;
}

export default Localized.extend<NumberField>({
  defaults: { inputMode: 'decimal', minDigits: 0 },

  toText(value) {
    return numbers.format(value, this.language, Number(this.minDigits));
  },

  fromText(text) {
    return numbers.parse(text, this.language);
  },
});
