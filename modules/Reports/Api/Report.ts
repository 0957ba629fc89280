import type { DateTime } from 'luxon';

/** @api */
export type PeriodUnit = 'hour' | 'day' | 'month' | 'year' | 'all';

/** Which sales a report counts, and how it divides time. @api */
export interface ReportFilter {
  /** The start of each period in the store's time zone, and then the end of the last. */
  bounds: DateTime[];
  unit: PeriodUnit;
  /** Whether a sale counts when it is ordered or when it is invoiced. */
  basis: 'ordered' | 'invoiced';
  /** 0 is every store view. */
  storeId: number;
  /** Only orders charged in this currency count, so that no sum mixes two. */
  currency: string;
}

/** @api */
export interface ReportColumn {
  key: string;
  label: string;
  type: 'text' | 'number' | 'money';
  hasTotal?: boolean;
}

/** `period` is a position in the filter's `bounds`. Amounts are decimal strings. @api */
export type ReportRow = { period: number } & Record<string, string | number>;

/** @api */
export interface Report {
  title(): string;
  /** What the figures mean, in a sentence or two. */
  description(): string;
  columns(filter: ReportFilter): ReportColumn[];
  /** In order of period. A report may leave out minor rows on the screen, but not in an export. */
  rows(filter: ReportFilter, isExport: boolean): Promise<ReportRow[]>;
}
