import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import { visibleItems, type OrderItem } from '#modules/Sales/Api/Order';
import type OrderView from '#modules/Sales/Block/OrderView';
import ItemsTable from '../items-table';
import { Product, quantity } from '../product';

function Notes({ notes }: { notes: string[] }): ReactNode {
  return notes.map((note, index) => (
    <p key={index} className="text-xs text-muted">
      {note}
    </p>
  ));
}

function progressOf(item: OrderItem): string[] {
  const counters = [
    ['Invoiced %1', item.qtyInvoiced],
    ['Shipped %1', item.qtyShipped],
    ['Refunded %1', item.qtyRefunded],
    ['Canceled %1', item.qtyCanceled],
  ] as const;
  return counters.filter(([, qty]) => Number(qty) > 0).map(([phrase, qty]) => __(phrase, quantity(qty)));
}

function sharesOf({ appliedRules, appliedTaxes }: OrderItem, currency: string): string[] {
  return [
    ...appliedRules.map((rule) => __('%1: %2 off', rule.label, formatMoney(rule.baseAmount, currency))),
    ...appliedTaxes.map(
      (tax) => `${tax.title} (${quantity(tax.percent)}%): ${formatMoney(tax.baseAmount, currency)}`,
    ),
  ];
}

/** Child blocks print under each product's name, and receive it as `item`. */
export default function Items({ order, block }: PropsOf<OrderView>): ReactNode {
  const rows = visibleItems(order).map((item) => ({
    id: item.id,
    amounts: item,
    product: (
      <Product item={item}>
        <Notes notes={sharesOf(item, order.baseCurrencyCode)} />
        {block.children({ item })}
      </Product>
    ),
    qty: (
      <>
        {quantity(item.qtyOrdered)}
        <div className="whitespace-nowrap">
          <Notes notes={progressOf(item)} />
        </div>
      </>
    ),
  }));
  return <ItemsTable rows={rows} order={order} />;
}
