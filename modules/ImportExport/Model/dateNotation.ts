import { DateTime } from 'luxon';
import { UserError } from '#framework/error';
import type { Notation } from '../Api/table';

type Order = 'dmy' | 'mdy';

const TIME = /(?:,? |T)(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)? ?([ap]m)? ?(Z|[+-]\d\d:\d\d)?$/i;
const CLEAR_FORMATS = ['yyyy-M-d', 'yyyyMMdd', 'd-MMM-yy', 'd-MMMM-yy', 'MMM-d-yy', 'MMMM-d-yy'];
const FORMATS: Record<Order, string> = { dmy: 'd-M-yy', mdy: 'M-d-yy' };

function readDay(text: string, format: string): string | undefined {
  const day = text.replace(TIME, '').replace(/[\s,./-]+/g, '-');
  return DateTime.fromFormat(day, format, { locale: 'en-US', zone: 'utc' }).toISODate() ?? undefined;
}

function readTime(text: string): string {
  const [, hours, minutes, seconds = '00', half, zone = ''] = TIME.exec(text) ?? [];
  if (hours === undefined) return '';
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const time = `${String(hour).padStart(2, '0')}:${minutes}:${seconds}${zone}`;
  // Exports and spreadsheets write midnight where a whole day is meant.
  return time === '00:00:00' ? '' : ` ${time}`;
}

/** `01/02/2030` is read as the file's other dates suggest, and refused when they suggest nothing. */
export function dateNotation(given: Order | undefined): Notation {
  const seen = new Set<Order>();
  const readings = (text: string): Record<Order, string | undefined> => ({
    dmy: readDay(text, FORMATS.dmy),
    mdy: readDay(text, FORMATS.mdy),
  });
  const readByOrder = (text: string): string | undefined => {
    const days = readings(text);
    if (given) return days[given];
    if (!days.dmy || !days.mdy || days.dmy === days.mdy) return days.dmy ?? days.mdy;
    if (seen.size === 1) return seen.has('dmy') ? days.dmy : days.mdy;
    throw new UserError(
      '"%1" may mean %2 or %3. Settle it with --date-order dmy or --date-order mdy.',
      text,
      days.dmy,
      days.mdy,
    );
  };
  return {
    observe(text) {
      if (/^\d{4}/.test(text)) return;
      const { dmy, mdy } = readings(text.replace(/\s/g, ' '));
      if (dmy && !mdy) seen.add('dmy');
      if (mdy && !dmy) seen.add('mdy');
    },
    read(cell) {
      const text = cell.replace(/\s/g, ' ');
      let day: string | undefined;
      for (const format of CLEAR_FORMATS) day ??= readDay(text, format);
      day ??= readByOrder(text);
      if (!day) throw new UserError('"%1" is not a date such as 2030-05-28.', cell);
      return day + readTime(text);
    },
  };
}
