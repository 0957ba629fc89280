import { DateTime, type DurationLike } from 'luxon';
import { perRequest } from '#framework/context';
import { currentRequest } from '#framework/http';
import { __ } from '#framework/i18n';
import { periodBounds } from '../Model/periods';
import { readScope, type Scope } from '../Model/readScope';
import type { ReportFilter } from './Report';

interface Range {
  id: string;
  label: string;
  unit: 'hour' | 'day' | 'month';
  /** In months if the unit is a month, and else in days. */
  length: number;
}

/** @api */
export interface DashboardView {
  scope: Scope;
  ranges: Range[];
  range: Range;
  filter: ReportFilter;
  /** The period before, cut off at the same point, so that a half-gone day is not held against a whole one. */
  earlier: ReportFilter;
}

/** The period and store view that the merchant has chosen, for any card on the dashboard. @api */
export const dashboardView = perRequest(async (): Promise<DashboardView> => {
  const request = currentRequest.get();
  const scope = await readScope(request);
  const usual: Range = { id: '30d', label: __('30 days'), unit: 'day', length: 30 };
  const ranges: Range[] = [
    { id: 'today', label: __('Today'), unit: 'hour', length: 1 },
    { id: '7d', label: __('7 days'), unit: 'day', length: 7 },
    usual,
    { id: '12m', label: __('12 months'), unit: 'month', length: 12 },
  ];
  const range = ranges.find(({ id }) => id === request.param('period')) ?? usual;
  const step = range.unit === 'month' ? 'month' : 'day';
  const length: DurationLike = { [step]: range.length };
  const now = DateTime.now().setZone(scope.zone);
  const end = now.plus({ [step]: 1 }).startOf(step);
  const start = end.minus(length).startOf(step);

  const common = { basis: 'ordered', storeId: scope.storeId, currency: scope.currency } as const;
  return {
    scope,
    ranges,
    range,
    filter: { ...common, unit: range.unit, bounds: periodBounds(start, end, range.unit) },
    earlier: { ...common, unit: 'all', bounds: [start.minus(length), now.minus(length)] },
  };
});
