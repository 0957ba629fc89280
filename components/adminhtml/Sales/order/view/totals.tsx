import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { currencyDigits, formatMoney } from '#modules/Directory/Api/money';
import type { Segment } from '#modules/Quote/Api/Totals';
import { amountDue, type Order } from '#modules/Sales/Api/Order';
import type OrderView from '#modules/Sales/Block/OrderView';
import TotalsTable from '../totals-table';

function explanationsOf(order: Order, code: string): string[] {
  const currency = order.baseCurrencyCode;
  const given = order.explanations
    .filter((one) => one.code === code)
    .map(({ phrase, values }) => __(phrase, ...values));
  if (code !== 'grand_total') return given;
  const step = formatMoney(`1e-${currencyDigits(currency)}`, currency);
  return [...given, __('Every amount is rounded to %1, halves upwards, before it is added.', step)];
}

/** @phrases */
function progressOf(order: Order): Segment[] {
  const due = amountDue(order);
  const rows = [
    ['paid', 'Total Paid', order.totalPaid, order.baseTotalPaid],
    ['refunded', 'Total Refunded', order.totalRefunded, order.baseTotalRefunded],
    ['canceled', 'Total Canceled', order.totalCanceled, order.baseTotalCanceled],
    ['due', 'Total Due', due.totalDue, due.baseTotalDue],
  ] as const;
  return rows
    .filter(([, , , baseValue]) => Number(baseValue) !== 0)
    .map(([code, title, value, baseValue]) => ({ code, title, value, baseValue, sortOrder: 200 }));
}

export default function Totals({ order, block }: PropsOf<OrderView>): ReactNode {
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Totals')}</h2>
      <TotalsTable
        order={order}
        segments={[...order.segments, ...progressOf(order)]}
        explain={(code) => explanationsOf(order, code)}
      />
      {block.children()}
    </section>
  );
}
