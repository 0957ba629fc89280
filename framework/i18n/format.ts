import { currentLanguageTag, currentTimeZone } from './translate';

// Building an Intl formatter costs far more than using one.
const dateFormats = new Map<string, Intl.DateTimeFormat>();
const numberFormats = new Map<string, Intl.NumberFormat>();

/** A moment in the current locale and time zone. @api */
export function formatDate(
  moment: Date,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' },
): string {
  const language = currentLanguageTag();
  const zoned = { timeZone: currentTimeZone(), ...options };
  const key = language + JSON.stringify(zoned);
  const format = dateFormats.get(key) ?? new Intl.DateTimeFormat(language, zoned);
  dateFormats.set(key, format);
  return format.format(moment);
}

/** A number in the current locale. A decimal string is formatted exactly. @api */
export function formatNumber(value: number | string, options: Intl.NumberFormatOptions = {}): string {
  const language = currentLanguageTag();
  const key = language + JSON.stringify(options);
  const format = numberFormats.get(key) ?? new Intl.NumberFormat(language, options);
  numberFormats.set(key, format);
  return format.format(value as number);
}
