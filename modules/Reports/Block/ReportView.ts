import { url } from '#framework/http';
import { formatNumber } from '#framework/i18n';
import { Block } from '#framework/layout';
import { formatMoney, sum } from '#modules/Directory/Api/money';
import type { Report, ReportColumn, ReportFilter } from '../Api/Report';
import { currentReport } from '../Model/currentReport';
import { periodLabel } from '../Model/periods';
import type { Choices } from '../Model/readFilter';
import type { Scope } from '../Model/readScope';

const MAX_SHOWN_ROWS = 1100;

export interface ReportTable {
  columns: ReportColumn[];
  rows: { period: string; cells: string[] }[];
  hiddenRows: number;
  /** Of every row, shown or not. */
  totals?: string[];
}

interface ReportData {
  description: string;
  scope: Scope;
  choices: Choices;
  refusal?: string;
  table?: ReportTable;
  exportUrls: Record<'csv' | 'xlsx', string>;
}

async function tableOf(report: Report, filter: ReportFilter): Promise<ReportTable> {
  const columns = report.columns(filter);
  const rows = await report.rows(filter, false);
  const shown = (value: string | number, { type }: ReportColumn): string => {
    if (type === 'text') return String(value);
    if (type === 'money') return formatMoney(value, filter.currency);
    return formatNumber(value, { maximumFractionDigits: 4 });
  };
  const totalOf = (column: ReportColumn): string =>
    column.hasTotal ? shown(sum(rows.map((row) => row[column.key] ?? 0)).toString(), column) : '';
  return {
    columns,
    rows: rows.slice(0, MAX_SHOWN_ROWS).map((row) => ({
      period: periodLabel(filter, row.period),
      cells: columns.map((column) => shown(row[column.key] ?? 0, column)),
    })),
    hiddenRows: Math.max(0, rows.length - MAX_SHOWN_ROWS),
    totals: columns.some(({ hasTotal }) => hasTotal) ? columns.map(totalOf) : undefined,
  };
}

export default class ReportView extends Block {
  static template = 'Cerise_Reports::report/view';
  static cacheable = false;

  async load(): Promise<ReportData> {
    const { report, scope, choices, filter, refusal } = currentReport.get();
    const { unit, ...rest } = choices;
    const query = { ...rest, period_type: unit, store: scope.storeId, currency: scope.currency };
    const exportUrl = (format: string): string => url('*/*/*', { _query: { ...query, export: format } });
    return {
      description: report.description(),
      scope,
      choices,
      refusal,
      table: filter && (await tableOf(report, filter)),
      exportUrls: { csv: exportUrl('csv'), xlsx: exportUrl('xlsx') },
    };
  }
}
