import { query, sql, type Sql } from '#framework/db';
import { Decimal } from '#modules/Directory/Api/money';
import type { OrderState } from '#modules/Sales/Api/orderStates';
import type { DownloadSource } from '../Api/downloadable';

interface Row {
  id: number;
  linkId: number;
  title: string;
  source: DownloadSource;
  maxDownloads: number;
  downloadsUsed: number;
  productId: number;
  productName: string;
  orderId: number;
  orderNumber: string;
  customerId: number | null;
  state: OrderState;
  qtyKept: string;
  qtyPaidAndKept: string;
  isFree: boolean;
}

/** A link that was ordered. */
export interface Purchase extends Row {
  status: 'pending' | 'available' | 'used_up' | 'revoked';
  /** Null for no limit. */
  downloadsLeft: number | null;
}

/** Worked out from the order at each read, so that no refund or cancellation can be missed. */
function withStatus(row: Row): Purchase {
  const units = new Decimal(row.isFree ? row.qtyKept : row.qtyPaidAndKept).ceil().toNumber();
  const downloadsLeft =
    row.maxDownloads === 0 ? null : Math.max(0, row.maxDownloads * units - row.downloadsUsed);
  const as = (status: Purchase['status']): Purchase => ({ ...row, downloadsLeft, status });
  if (row.state === 'canceled' || row.state === 'closed' || Number(row.qtyKept) <= 0) return as('revoked');
  if (row.state === 'holded' || row.state === 'payment_review' || units <= 0) return as('pending');
  return as(downloadsLeft === 0 ? 'used_up' : 'available');
}

async function select(condition: Sql, lock: Sql = sql``): Promise<Purchase[]> {
  const rows = await query<Row>(sql`
    SELECT link.id, link.link_id AS "linkId", link.title, link.source, link.max_downloads AS "maxDownloads",
      link.downloads_used AS "downloadsUsed", item.product_id AS "productId", item.name AS "productName",
      sale.id AS "orderId", sale.increment_id AS "orderNumber", sale.customer_id AS "customerId", sale.state,
      item.qty_ordered - item.qty_canceled - item.qty_refunded AS "qtyKept",
      link.qty_paid - item.qty_refunded AS "qtyPaidAndKept", sale.base_grand_total = 0 AS "isFree"
    FROM downloadable_link_purchased link
    JOIN sales_order_item item ON item.id = link.order_item_id JOIN sales_order sale ON sale.id = item.order_id
    WHERE ${condition} ORDER BY sale.id DESC, link.id ${lock}`);
  return rows.map(withStatus);
}

export function purchasesOfOrder(orderId: number): Promise<Purchase[]> {
  return select(sql`sale.id = ${orderId}`);
}

export function purchasesOfCustomer(customerId: number): Promise<Purchase[]> {
  return select(sql`sale.customer_id = ${customerId}`);
}

/** Inside a transaction: other downloads of it wait. */
export async function lockPurchase(id: number): Promise<Purchase | undefined> {
  return (await select(sql`link.id = ${id}`, sql`FOR UPDATE OF link`))[0];
}
