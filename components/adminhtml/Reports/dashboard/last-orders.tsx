import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import { formatMoney } from '#modules/Directory/Api/money';
import type LastOrders from '#modules/Reports/Block/Dashboard/LastOrders';

export default function RecentOrders({ orders }: PropsOf<LastOrders>): ReactNode {
  if (orders.length === 0) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Last orders')}</h2>
      <ul className="-mx-2.5">
        {orders.map(({ id, number, customer, status, total, currency }) => (
          <li key={id}>
            <a className="admin-popover-item py-1.5" href={url('sales/order/view', { order_id: id })}>
              <span className="min-w-0 flex-1">
                <span className="block truncate font-medium">{customer}</span>
                <span className="text-xs text-muted">{`#${number} · ${status}`}</span>
              </span>
              <span className="tabular-nums">{formatMoney(total, currency)}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
