import { DateTime } from 'luxon';
import { UserError } from '#framework/error';
import type { HttpRequest } from '#framework/http';
import type { PeriodUnit, ReportFilter } from '../Api/Report';
import { periodBounds } from './periods';
import type { Scope } from './readScope';

const UNITS: readonly PeriodUnit[] = ['day', 'month', 'year', 'all'];
const DEFAULT_DAYS = 30;

/** The form as the merchant filled it in. Both days are included. */
export interface Choices extends Pick<ReportFilter, 'unit' | 'basis'> {
  from: string;
  to: string;
}

export function readChoices(request: HttpRequest, zone: string, defaultUnit: PeriodUnit): Choices {
  const today = DateTime.now().setZone(zone);
  return {
    from: request.param('from') || (today.minus({ days: DEFAULT_DAYS - 1 }).toISODate() ?? ''),
    to: request.param('to') || (today.toISODate() ?? ''),
    unit: UNITS.find((unit) => unit === request.param('period_type')) ?? defaultUnit,
    basis: request.param('basis') === 'invoiced' ? 'invoiced' : 'ordered',
  };
}

function dayOf(text: string, zone: string): DateTime {
  const day = DateTime.fromISO(text, { zone });
  if (/^[12]\d{3}-\d\d-\d\d$/.test(text) && day.isValid) return day;
  throw new UserError('"%1" is not a date. Write it as year-month-day.', text);
}

/** @throws UserError */
export function filterOf(
  { from, to, unit, basis }: Choices,
  { zone, storeId, currency }: Scope,
): ReportFilter {
  const start = dayOf(from, zone);
  const end = dayOf(to, zone).plus({ days: 1 }).startOf('day');
  if (end <= start) throw new UserError('The first day must not be after the last.');
  return { bounds: periodBounds(start, end, unit), unit, basis, storeId, currency };
}
