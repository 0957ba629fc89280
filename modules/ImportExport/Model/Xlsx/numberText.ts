import { Decimal } from 'decimal.js';

const DAY_SECONDS = 86_400;
const DAYS_TO_1970 = { from1900: 25_569, from1904: 24_107 };
const LAST_DAY = 2_958_465;
/** All that a spreadsheet keeps of a number. What follows is the noise of binary fractions. */
const DIGITS = 15;

function dateText(serial: number, startsIn1904: boolean): string {
  const days = serial - (startsIn1904 ? DAYS_TO_1970.from1904 : DAYS_TO_1970.from1900);
  const moment = new Date(Math.round(days * DAY_SECONDS) * 1000).toISOString();
  return moment.slice(0, 19).replace('T', ' ').replace(' 00:00:00', '');
}

/** A number cell as text: a date, a percentage, a code with leading zeros, or a plain decimal. */
export function numberText(value: string, format: string, startsIn1904: boolean): string {
  const number = Number(value);
  if (value === '' || !Number.isFinite(number)) return value;
  if (/[dmyhs]/i.test(format) && number >= 0 && number <= LAST_DAY) return dateText(number, startsIn1904);
  // Its last digits are lost, which the importers of codes recognise by this spelling.
  if (Math.abs(number) >= 10 ** DIGITS) return number.toExponential(5).toUpperCase();
  const exact = new Decimal(number.toPrecision(DIGITS));
  if (format.includes('%')) return `${exact.times(100).toFixed()}%`;
  const isPadded = /^0+$/.test(format) && exact.isInteger() && number >= 0;
  return isPadded ? exact.toFixed().padStart(format.length, '0') : exact.toFixed();
}
