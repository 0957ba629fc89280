import { findingsOf, type Audit } from '#framework/audit';
import { sql } from '#framework/db';

const AMOUNTS = sql`
  SELECT format('Order %s has %s %s, but its documents give %s.', o.increment_id,
    trim_scale(stored), name, trim_scale(documented)) AS finding
  FROM sales_order o
  CROSS JOIN LATERAL (
    VALUES ('invoiced', base_total_invoiced, 'invoice'), ('paid', base_total_paid, 'invoice'),
      ('refunded', base_total_refunded, 'creditmemo'), ('canceled', base_total_canceled, 'cancellation')
  ) figure (name, stored, kind)
  CROSS JOIN LATERAL (
    SELECT coalesce(sum(base_grand_total), 0) AS documented FROM sales_document document
    WHERE order_id = o.id AND document.kind = figure.kind AND document.state IS DISTINCT FROM 'canceled'
      AND (name <> 'paid' OR document.state = 'paid')
  ) total
  WHERE stored <> documented ORDER BY o.id`;

const QUANTITIES = sql`
  WITH documented AS (
    SELECT order_item_id, kind, sum(qty) AS qty
    FROM sales_document_item JOIN sales_document document ON document.id = document_id
    WHERE state IS DISTINCT FROM 'canceled' GROUP BY order_item_id, kind
  )
  SELECT format('Order %s has %s of %s %s, but its documents give %s.', increment_id,
    trim_scale(stored), sku, figure.name, trim_scale(coalesce(qty, 0))) AS finding
  FROM sales_order_item line
  JOIN sales_order o ON o.id = order_id
  CROSS JOIN LATERAL (
    VALUES ('invoiced', qty_invoiced, 'invoice'), ('shipped', qty_shipped, 'shipment'),
      ('refunded', qty_refunded, 'creditmemo'), ('canceled', qty_canceled, 'cancellation')
  ) figure (name, stored, kind)
  LEFT JOIN documented ON order_item_id = line.id AND documented.kind = figure.kind
  WHERE parent_item_id IS NULL AND stored <> coalesce(qty, 0) ORDER BY line.id`;

export default class OrderProgress implements Audit {
  readonly claim = 'Each order agrees with its invoices, shipments and credit memos';

  async findings(): Promise<string[]> {
    return [...(await findingsOf(AMOUNTS)), ...(await findingsOf(QUANTITIES))];
  }
}
