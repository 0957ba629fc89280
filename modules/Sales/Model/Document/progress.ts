import { db, execute, sql } from '#framework/db';
import { Decimal, sum } from '#modules/Directory/Api/money';
import type { DocumentLine } from '../../Api/documents';
import type { ItemProgress, Order, OrderItem } from '../../Api/Order';
import { documentsOf } from './OrderFile';

type Counter = Exclude<keyof ItemProgress, 'qtyWithdrawn'>;

const COUNTERS = ['qtyInvoiced', 'qtyShipped', 'qtyRefunded', 'qtyWithdrawn', 'qtyCanceled'] as const;

function advanced(item: OrderItem, counter: Counter, qty: Decimal): OrderItem {
  const next = { ...item, [counter]: qty.plus(item[counter]).toString() };
  if (counter !== 'qtyRefunded' || item.isVirtual) return next;
  // A refund is for units that have not left yet, as far as there are any.
  const unshipped = new Decimal(item.qtyInvoiced).minus(item.qtyShipped).minus(item.qtyWithdrawn);
  return {
    ...next,
    qtyWithdrawn: qty.clamp(0, Decimal.max(unshipped, 0)).plus(item.qtyWithdrawn).toString(),
  };
}

function following(part: OrderItem, parent: OrderItem): OrderItem {
  const scaled = COUNTERS.map((counter) => {
    const qty = new Decimal(part.qtyOrdered).times(parent[counter]).dividedBy(parent.qtyOrdered);
    return [counter, qty.toDecimalPlaces(4).toString()];
  });
  return { ...part, ...(Object.fromEntries(scaled) as ItemProgress) };
}

/** The items of these lines, and their parts, once the lines are counted. */
export function countedItems(
  order: Order,
  counter: Counter,
  lines: readonly DocumentLine[],
  sign: 1 | -1 = 1,
): OrderItem[] {
  return lines.flatMap((line) => {
    const item = order.items.find(({ id }) => id === line.orderItemId) as OrderItem;
    const parent = advanced(item, counter, new Decimal(line.qty).times(sign));
    const parts = order.items.filter(({ parentItemId }) => parentItemId === item.id);
    return [parent, ...parts.map((part) => following(part, parent))];
  });
}

/** What these lines took from stock. */
export function stockIn(
  order: Order,
  counter: Counter,
  lines: readonly DocumentLine[],
): { productId: number; qty: number }[] {
  const before = new Map(order.items.map((item) => [item.id, item[counter]]));
  return countedItems(order, counter, lines)
    .filter((item) => item.takesStock)
    .map((item) => ({
      productId: item.productId,
      qty: new Decimal(item[counter]).minus(before.get(item.id) ?? 0).toNumber(),
    }));
}

export async function saveProgress(orderId: number, items: readonly OrderItem[]): Promise<void> {
  const rows = items.map((item) => [item.id, ...COUNTERS.map((counter) => item[counter])]);
  await execute(sql`
    UPDATE sales_order_item
    SET qty_invoiced = (r ->> 1)::numeric, qty_shipped = (r ->> 2)::numeric, qty_refunded = (r ->> 3)::numeric,
      qty_withdrawn = (r ->> 4)::numeric, qty_canceled = (r ->> 5)::numeric
    FROM jsonb_array_elements(${JSON.stringify(rows)}::jsonb) r WHERE id = (r ->> 0)::int`);

  const { invoices, creditmemos, cancellations } = await documentsOf(orderId);
  const sources = {
    Invoiced: invoices.filter(({ state }) => state !== 'canceled'),
    Paid: invoices.filter(({ state }) => state === 'paid'),
    Refunded: creditmemos,
    Canceled: cancellations,
  };
  const totals = Object.entries(sources).flatMap(([name, documents]) => [
    [`total${name}`, sum(documents.map((document) => document.grandTotal)).toString()],
    [`baseTotal${name}`, sum(documents.map((document) => document.baseGrandTotal)).toString()],
  ]);
  const data = Object.fromEntries(totals) as Record<string, string>;
  await db().salesOrder.update({ where: { id: orderId }, data, select: { id: true } });
}
