import { query, sql } from '#framework/db';
import { __ } from '#framework/i18n';
import { Decimal } from '#modules/Directory/Api/money';
import type { AppliedTax } from '#modules/Quote/Api/Totals';
import type { DocumentFigures } from '#modules/Sales/Api/documents';
import { documentTaxes } from '#modules/Sales/Api/documentTotals';
import type { Order } from '#modules/Sales/Api/Order';
import { ledger } from '../../Api/ledger';
import type { Report, ReportColumn, ReportFilter, ReportRow } from '../../Api/Report';
import { moneyColumns } from './Sales';

interface Movement {
  period: number;
  sold: number;
  refunded: number;
}
type Share = Movement & Omit<AppliedTax, 'title'>;

/** A document for part of an order with several rates. Only such a one needs its tax split line by line. */
const IS_SPLIT = sql`(tax <> order_tax AND jsonb_array_length(order_taxes) > 1)`;

function wholeShares(filter: ReportFilter): Promise<Share[]> {
  return query(sql`
    SELECT period, sold, refunded, coalesce(rate ->> 'code', '') AS code, coalesce(rate ->> 'percent', '0') AS percent,
      sum(CASE WHEN jsonb_array_length(order_taxes) > 1 THEN (rate ->> 'baseAmount')::numeric ELSE tax END) AS "baseAmount"
    FROM ${ledger(filter)} entry LEFT JOIN LATERAL jsonb_array_elements(order_taxes) rate ON TRUE
    WHERE tax <> 0 AND NOT ${IS_SPLIT}
    GROUP BY 1, 2, 3, 4, 5`);
}

/** Split as the printed document is. The query gives only the fields that `documentTaxes` reads. */
async function splitShares(filter: ReportFilter): Promise<Share[]> {
  const documents = await query<Movement & { order: Order; figures: DocumentFigures }>(sql`
    SELECT period, sold, refunded,
      json_build_object(
        'appliedTaxes', order_taxes,
        'baseCurrencyCode', ${filter.currency}::text, 'orderCurrencyCode', ${filter.currency}::text,
        'items', (SELECT json_agg(json_build_object('id', id, 'appliedTaxes', applied_taxes))
          FROM sales_order_item WHERE order_id = entry.order_id)) AS "order",
      json_build_object(
        'taxAmount', tax::text, 'baseShippingTaxAmount', document.base_shipping_tax_amount::text,
        'items', (SELECT coalesce(json_agg(json_build_object(
            'orderItemId', order_item_id, 'baseTaxAmount', base_tax_amount::text)), '[]')
          FROM sales_document_item WHERE document_id = entry.document_id)) AS figures
    FROM ${ledger(filter)} entry JOIN sales_document document ON document.id = entry.document_id
    WHERE entry.document_id IS NOT NULL AND tax <> 0 AND ${IS_SPLIT}`);
  return documents.flatMap(({ order, figures, ...movement }) =>
    documentTaxes(order, figures).map((rate) => ({ ...rate, ...movement })),
  );
}

export default class Tax implements Report {
  title(): string {
    return __('Tax report');
  }

  description(): string {
    return __('The tax on items and shipping, by rate. If you owe tax when you invoice, count invoices.');
  }

  columns(): ReportColumn[] {
    return [
      { key: 'code', label: __('Tax rate'), type: 'text' },
      { key: 'percent', label: __('Percent'), type: 'number' },
      ...moneyColumns({ charged: __('Charged'), refunds: __('Refunded'), net: __('Net tax') }),
    ];
  }

  async rows(filter: ReportFilter): Promise<ReportRow[]> {
    const shares = (await Promise.all([wholeShares(filter), splitShares(filter)])).flat();
    const rows = new Map<
      string,
      { period: number } & Record<'code' | 'percent' | 'charged' | 'refunds' | 'net', string>
    >();
    for (const { period, code, sold, refunded, baseAmount, ...share } of shares) {
      const percent = new Decimal(share.percent).toString();
      const key = JSON.stringify([period, code, percent]);
      const before = rows.get(key);
      const charged = new Decimal(baseAmount).times(sold).plus(before?.charged ?? 0);
      const refunds = new Decimal(before?.refunds ?? 0).minus(new Decimal(baseAmount).times(refunded));
      rows.set(key, {
        period,
        code: code || __('No rate recorded'),
        percent,
        charged: charged.toString(),
        refunds: refunds.toString(),
        net: charged.plus(refunds).toString(),
      });
    }
    return [...rows.values()].sort(
      (a, b) => a.period - b.period || a.code.localeCompare(b.code) || Number(a.percent) - Number(b.percent),
    );
  }
}
