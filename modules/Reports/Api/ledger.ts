import { sql, type Sql } from '#framework/db';
import type { ReportFilter } from './Report';

/** Orders (as `o`) that are canceled or still await an online payment are no sales. */
function countedOrders({ storeId, currency }: ReportFilter): Sql {
  return sql`
    o.state NOT IN ('canceled', 'pending_payment')
    AND (o.state <> 'holded' OR o.hold_before_state IS DISTINCT FROM 'pending_payment')
    AND o.base_currency_code = ${currency}
    AND ${storeId ? sql`o.store_id = ${storeId}` : sql`TRUE`}`;
}

function entries(filter: ReportFilter, kind: string, moment: Sql): Sql {
  const isOrder = kind === 'order';
  const source = isOrder ? sql`o` : sql`d`;
  const from = isOrder
    ? sql`sales_order o`
    : sql`sales_order o JOIN sales_document d
        ON d.order_id = o.id AND d.kind = ${kind} AND d.state IS DISTINCT FROM 'canceled'`;
  // Luxon draws the periods, so they agree with every other date in the admin, whatever zones PostgreSQL knows.
  const bounds = filter.bounds.map((bound) => bound.toUTC().toISO());
  return sql`
    SELECT width_bucket(${moment}, ${bounds}::timestamptz[]) - 1 AS period,
      o.id AS order_id, ${isOrder ? sql`NULL::integer` : sql`d.id`} AS document_id,
      ${{ order: 1, invoice: 1, cancellation: -1 }[kind] ?? 0}::integer AS sold,
      ${Number(kind === 'creditmemo')}::integer AS refunded,
      ${isOrder ? sql`o.total_qty_ordered` : sql`d.total_qty`} AS qty,
      ${source}.base_subtotal AS subtotal,
      ${source}.base_discount_amount + ${source}.base_discount_tax_compensation_amount
        + ${source}.base_shipping_discount_tax_compensation_amount AS discount,
      ${source}.base_shipping_amount + ${source}.base_fee_amount AS shipping,
      ${source}.base_tax_amount AS tax,
      ${source}.base_grand_total AS total,
      o.coupon_code, o.applied_taxes AS order_taxes, o.base_tax_amount AS order_tax
    FROM ${from}
    WHERE ${moment} >= ${bounds[0]}::timestamptz AND ${moment} < ${bounds.at(-1)}::timestamptz
      AND ${countedOrders(filter)}`;
}

/**
 * A query for everything that moved money in the filter's periods. Every report sums it, so they all agree.
 * `sold` is 1 for an order or an invoice and -1 for a cancellation, which counts on its order's date.
 * `refunded` is 1 for a credit memo, which counts on its own date.
 * @api
 */
export function ledger(filter: ReportFilter): Sql {
  const ordered = sql`o.created_at`;
  const issued = sql`d.created_at`;
  const sales =
    filter.basis === 'invoiced'
      ? entries(filter, 'invoice', issued)
      : sql`${entries(filter, 'order', ordered)} UNION ALL ${entries(filter, 'cancellation', ordered)}`;
  return sql`(${sales} UNION ALL ${entries(filter, 'creditmemo', issued)})`;
}
