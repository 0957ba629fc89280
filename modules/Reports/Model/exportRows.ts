import { __ } from '#framework/i18n';
import { currencyDigits, Decimal } from '#modules/Directory/Api/money';
import type { SpreadsheetCell } from '#modules/Ui/Api/spreadsheet';
import type { ReportColumn, ReportFilter, ReportRow } from '../Api/Report';

function text(content: string): SpreadsheetCell {
  return { type: 'text', text: content };
}

function day(isoDate: string | null | undefined): SpreadsheetCell {
  return { type: 'date', text: isoDate ?? '' };
}

function cellOf(
  value: string | number | undefined,
  { type }: ReportColumn,
  currency: string,
): SpreadsheetCell {
  if (type === 'text' || value === undefined) return text(String(value ?? ''));
  const number = new Decimal(value);
  return {
    type: 'number',
    text: type === 'money' ? number.toFixed(currencyDigits(currency)) : number.toFixed(),
  };
}

/** It has no row of totals, which would count twice in a spreadsheet's own sums. */
export function exportRows(
  columns: ReportColumn[],
  rows: ReportRow[],
  filter: ReportFilter,
): SpreadsheetCell[][] {
  const { bounds, currency } = filter;
  const days = bounds.map((start, index) => [
    day(start.toISODate()),
    day(bounds[index + 1]?.minus(1).toISODate()),
  ]);
  const headings = [__('From'), __('To'), ...columns.map(({ label }) => label), __('Currency')];
  const body = rows.map((row) => [
    ...(days[row.period] ?? []),
    ...columns.map((column) => cellOf(row[column.key], column, currency)),
    text(currency),
  ]);
  return [headings.map(text), ...body];
}
