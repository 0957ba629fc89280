import { Decimal, sum } from '#modules/Directory/Api/money';
import type { Order, OrderItem } from './Order';

function qtyKept(item: OrderItem): Decimal {
  return new Decimal(item.qtyOrdered).minus(item.qtyCanceled);
}

/** @api */
export function qtyToInvoice(item: OrderItem): Decimal {
  return qtyKept(item).minus(item.qtyInvoiced);
}

/** @api */
export function qtyToShip(item: OrderItem): Decimal {
  return item.isVirtual ? new Decimal(0) : qtyKept(item).minus(item.qtyShipped).minus(item.qtyWithdrawn);
}

/** Changes whenever something is invoiced, shipped, refunded or canceled. @api */
export function orderRevision({ items, baseTotalRefunded }: Order): string {
  const counters = ['qtyInvoiced', 'qtyShipped', 'qtyRefunded', 'qtyCanceled'] as const;
  return [...counters.map((counter) => sum(items.map((item) => item[counter]))), baseTotalRefunded].join('/');
}

/** What is neither invoiced nor shipped. @api */
export function qtyToCancel(item: OrderItem): Decimal {
  return item.isVirtual ? qtyToInvoice(item) : Decimal.min(qtyToInvoice(item), qtyToShip(item));
}
