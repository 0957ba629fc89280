import { Decimal, sum, type Amount } from '#modules/Directory/Api/money';
import { baseName, type TotalAmounts, type Twins } from '#modules/Quote/Api/amounts';
import { visibleItems, type Order } from '../../Api/Order';
import { chargeOf, payable, type Charge, type ChargePart } from './charge';

export type Side = 'base' | 'shown';

/** An order or one of its documents. */
export interface Entry extends TotalAmounts {
  items: readonly (Twins<ChargePart> & { orderItemId: number; qty: string })[];
  fees: Order['fees'];
}

/** What is left to invoice, or to refund: the entries of `plus` less those of `minus`. */
export interface Balance {
  plus: readonly Entry[];
  minus: readonly Entry[];
}

const SHIPPING_PARTS = {
  rowTotal: 'shippingAmount',
  rowTotalInclTax: 'shippingInclTax',
  taxAmount: 'shippingTaxAmount',
  discountAmount: 'shippingDiscountAmount',
  discountTaxCompensationAmount: 'shippingDiscountTaxCompensationAmount',
} as const;

export function orderEntry(order: Order): Entry {
  const items = visibleItems(order).map((item) => ({ ...item, orderItemId: item.id, qty: item.qtyOrdered }));
  return { ...order, items };
}

function amountOn<Name extends string>(side: Side, figures: Twins<NoInfer<Name>>, name: Name): string {
  const key = side === 'shown' ? name : baseName(name);
  return figures[key as Name];
}

function net({ plus, minus }: Balance, valueOf: (entry: Entry) => Amount): Decimal {
  return sum(plus.map(valueOf)).minus(sum(minus.map(valueOf)));
}

function lineIn(entry: Entry, orderItemId: number): Entry['items'][number] | undefined {
  return entry.items.find((line) => line.orderItemId === orderItemId);
}

export function qtyLeft(balance: Balance, orderItemId: number): Decimal {
  return net(balance, (entry) => lineIn(entry, orderItemId)?.qty ?? 0);
}

export function lineLeft(balance: Balance, orderItemId: number, side: Side): Charge {
  return chargeOf((part) =>
    net(balance, (entry) => {
      const line = lineIn(entry, orderItemId);
      return line ? amountOn<ChargePart>(side, line, part) : 0;
    }),
  );
}

export function shippingLeft(balance: Balance, side: Side): Charge {
  return chargeOf((part) => net(balance, (entry) => amountOn(side, entry, SHIPPING_PARTS[part])));
}

export function feesLeft(balance: Balance, order: Order, side: Side): Decimal[] {
  return order.fees.map((_fee, index) =>
    net(balance, (entry) => entry.fees[index]?.[side === 'base' ? 'baseAmount' : 'amount'] ?? 0),
  );
}

/** Without any adjustments. */
export function totalLeft(balance: Balance, order: Order, side: Side): Decimal {
  const lines = visibleItems(order).map(({ id }) => lineLeft(balance, id, side));
  return sum([...[...lines, shippingLeft(balance, side)].map(payable), ...feesLeft(balance, order, side)]);
}

export const ALL = { taken: new Decimal(1), outOf: new Decimal(1) };
export const NONE = { taken: new Decimal(0), outOf: new Decimal(1) };
