import { query, sql, type Sql } from '#framework/db';
import { __ } from '#framework/i18n';
import { ledger } from '../../Api/ledger';
import type { Report, ReportColumn, ReportFilter, ReportRow } from '../../Api/Report';

type Amount = 'qty' | 'subtotal' | 'discount' | 'shipping' | 'tax' | 'total' | 'refunds' | 'net';
export type SalesRow = { period: number; count: number } & Record<Amount, string>;

export const SALES_SUMS: Sql = sql`
  count(*) FILTER (WHERE sold = 1) AS count, sum(sold * qty) AS qty,
  sum(sold * subtotal) AS subtotal, sum(sold * discount) AS discount, sum(sold * shipping) AS shipping,
  sum(sold * tax) AS tax, sum(sold * total) AS total,
  -sum(refunded * total) AS refunds, sum((sold - refunded) * total) AS net`;

export function moneyColumns(labels: Record<string, string>): ReportColumn[] {
  return Object.entries(labels).map(([key, label]) => ({ key, label, type: 'money', hasTotal: true }));
}

export default class Sales implements Report {
  title(): string {
    return __('Sales report');
  }

  description(): string {
    return __('Subtotal, discounts and shipping are without tax. Total, refunds and revenue include it.');
  }

  columns({ basis }: ReportFilter): ReportColumn[] {
    return [
      {
        key: 'count',
        label: basis === 'invoiced' ? __('Invoices') : __('Orders'),
        type: 'number',
        hasTotal: true,
      },
      { key: 'qty', label: __('Items'), type: 'number', hasTotal: true },
      ...moneyColumns({
        subtotal: __('Subtotal'),
        discount: __('Discounts'),
        shipping: __('Shipping and fees'),
        tax: __('Tax'),
        total: __('Total'),
        refunds: __('Refunds'),
        net: __('Revenue'),
      }),
    ];
  }

  rows(filter: ReportFilter): Promise<(SalesRow & ReportRow)[]> {
    return query(
      sql`SELECT period, ${SALES_SUMS} FROM ${ledger(filter)} entry GROUP BY period ORDER BY period`,
    );
  }
}
