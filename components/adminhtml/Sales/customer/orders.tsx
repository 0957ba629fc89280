import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type CustomerOrders from '#modules/Sales/Block/CustomerOrders';

export default function Orders({ orders, count, customerId }: PropsOf<CustomerOrders>): ReactNode {
  if (count === 0) return <p className="text-muted">{__('This customer has not ordered yet.')}</p>;
  return (
    <>
      <ul className="divide-y divide-line">
        {orders.map(({ id, incrementId, createdAt, status, total }) => (
          <li key={id} className="grid grid-cols-2 gap-x-4 py-2.5 sm:grid-cols-4">
            <a className="font-medium underline" href={url('sales/order/view', { order_id: id })}>
              {incrementId}
            </a>
            <span className="text-muted max-sm:text-end">{formatDate(createdAt)}</span>
            <span>{status}</span>
            <span className="text-end tabular-nums">{total}</span>
          </li>
        ))}
      </ul>
      {count > orders.length && (
        <a
          className="underline"
          href={url('sales/order/index', { _query: { filters: { customer_id: customerId } } })}
        >
          {__('Show all %1 orders', count)}
        </a>
      )}
    </>
  );
}
