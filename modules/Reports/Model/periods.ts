import type { DateTime } from 'luxon';
import { UserError } from '#framework/error';
import { formatDate } from '#framework/i18n';
import type { PeriodUnit, ReportFilter } from '../Api/Report';

/** Three years of days. */
const MAX_PERIODS = 1100;

const FORMATS: Record<PeriodUnit, Intl.DateTimeFormatOptions> = {
  hour: { hour: 'numeric' },
  day: { dateStyle: 'medium' },
  month: { month: 'long', year: 'numeric' },
  year: { year: 'numeric' },
  all: { dateStyle: 'medium' },
};

const SHORT_FORMATS: Partial<typeof FORMATS> = {
  day: { month: 'short', day: 'numeric' },
  month: { month: 'short' },
};

/** Calendar periods, of which the first and the last may be cut short. */
export function periodBounds(start: DateTime, end: DateTime, unit: PeriodUnit): DateTime[] {
  if (unit === 'all') return [start, end];
  // An hour that comes twice has no one start, so hours are only counted on.
  const after = (bound: DateTime): DateTime =>
    unit === 'hour' ? bound.plus({ hours: 1 }) : bound.plus({ [unit]: 1 }).startOf(unit);
  const bounds: DateTime[] = [];
  for (let bound = start; bound < end; bound = after(bound)) {
    if (bounds.push(bound) > MAX_PERIODS) {
      throw new UserError('That is more than %1 periods. Choose fewer days or a longer period.', MAX_PERIODS);
    }
  }
  return [...bounds, end];
}

export function periodLabel({ bounds, unit }: ReportFilter, period: number, isShort = false): string {
  const format = (isShort && SHORT_FORMATS[unit]) || FORMATS[unit];
  const [start = '', last] = [bounds[period], bounds.at(-1)?.minus(1)].map(
    (moment) => moment && formatDate(moment.toJSDate(), { ...format, timeZone: moment.zoneName ?? 'UTC' }),
  );
  return unit === 'all' ? `${start} – ${last}` : start;
}
