import { query, sql, type Sql } from '#framework/db';
import { __ } from '#framework/i18n';
import { ledger } from '../../Api/ledger';
import type { Report, ReportColumn, ReportFilter, ReportRow } from '../../Api/Report';

const SHOWN_PER_PERIOD = 20;

export type Bestseller = { period: number; rank: number; product_id: number } & Record<
  'name' | 'sku' | 'qty' | 'qty_refunded' | 'net_qty' | 'net',
  string
>;

function soldLines(filter: ReportFilter): Sql {
  const line = sql`period, sold, refunded, line.product_id, line.sku,
    line.base_row_total - line.base_discount_amount + line.base_discount_tax_compensation_amount AS amount`;
  return sql`(
    SELECT ${line}, line.id AS item_id, line.qty_ordered AS qty
    FROM ${ledger(filter)} entry JOIN sales_order_item line ON line.order_id = entry.order_id
    WHERE entry.document_id IS NULL AND line.parent_item_id IS NULL
    UNION ALL
    SELECT ${line}, line.order_item_id, line.qty
    FROM ${ledger(filter)} entry JOIN sales_document_item line ON line.document_id = entry.document_id
    WHERE entry.document_id IS NOT NULL)`;
}

/** A product has the name of its latest sale, and a SKU unless several of its variants were sold. */
export function bestsellers(filter: ReportFilter, perPeriod?: number): Promise<(Bestseller & ReportRow)[]> {
  return query(sql`
    WITH product AS (
      SELECT period, product_id, max(item_id) AS item_id,
        CASE WHEN min(sku COLLATE "C") = max(sku COLLATE "C") THEN min(sku COLLATE "C") ELSE '' END AS sku,
        sum(sold * qty) AS qty, -sum(refunded * qty) AS qty_refunded,
        sum((sold - refunded) * qty) AS net_qty, sum((sold - refunded) * amount) AS net
      FROM ${soldLines(filter)} line GROUP BY period, product_id
    ), ranked AS (
      SELECT *, row_number() OVER (PARTITION BY period ORDER BY net_qty DESC, net DESC, product_id) AS rank
      FROM product WHERE qty <> 0 OR qty_refunded <> 0
    )
    SELECT ranked.*, (SELECT name FROM sales_order_item WHERE id = item_id) AS name
    FROM ranked WHERE ${perPeriod ? sql`rank <= ${perPeriod}` : sql`TRUE`} ORDER BY period, rank`);
}

export default class Bestsellers implements Report {
  title(): string {
    return __('Bestsellers');
  }

  description(): string {
    return __(
      'The top %1 of each period; an export has every product. Sales are after discounts and refunds, without tax.',
      SHOWN_PER_PERIOD,
    );
  }

  columns(): ReportColumn[] {
    return [
      { key: 'rank', label: __('Rank'), type: 'number' },
      { key: 'name', label: __('Product'), type: 'text' },
      { key: 'sku', label: __('SKU'), type: 'text' },
      { key: 'qty', label: __('Sold'), type: 'number' },
      { key: 'qty_refunded', label: __('Refunded'), type: 'number' },
      { key: 'net_qty', label: __('Net quantity'), type: 'number' },
      { key: 'net', label: __('Net sales'), type: 'money' },
    ];
  }

  rows(filter: ReportFilter, isExport: boolean): Promise<ReportRow[]> {
    return bestsellers(filter, isExport ? undefined : SHOWN_PER_PERIOD);
  }
}
