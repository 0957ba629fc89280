import { query, sql } from '#framework/db';
import { __ } from '#framework/i18n';
import { ledger } from '../../Api/ledger';
import type { Report, ReportColumn, ReportFilter, ReportRow } from '../../Api/Report';
import { moneyColumns, SALES_SUMS } from './Sales';

export default class Coupons implements Report {
  title(): string {
    return __('Coupon report');
  }

  description(): string {
    return __('The orders that used each coupon. Discounts are all that those orders got, without tax.');
  }

  columns({ basis }: ReportFilter): ReportColumn[] {
    return [
      { key: 'code', label: __('Coupon'), type: 'text' },
      {
        key: 'count',
        label: basis === 'invoiced' ? __('Invoices') : __('Orders'),
        type: 'number',
        hasTotal: true,
      },
      ...moneyColumns({
        subtotal: __('Subtotal'),
        discount: __('Discounts'),
        total: __('Total'),
        refunds: __('Refunds'),
        net: __('Revenue'),
      }),
    ];
  }

  rows(filter: ReportFilter): Promise<ReportRow[]> {
    return query(sql`
      SELECT period, min(coupon_code) AS code, ${SALES_SUMS}
      FROM ${ledger(filter)} entry WHERE coupon_code <> ''
      GROUP BY period, lower(coupon_code) ORDER BY period, net DESC, code`);
  }
}
