import type { ReactNode } from 'react';
import { Icon } from '#components/ui/Icon';
import { url } from '#framework/http';
import { __, formatDate } from '#framework/i18n';
import type { OrderSummaries } from '#modules/Sales/Model/Storefront/customerOrders';

export default function OrderList({ orders }: Pick<OrderSummaries, 'orders'>): ReactNode {
  return (
    <ul className="divide-y rounded-card border text-sm">
      {orders.map(({ id, incrementId, createdAt, status, total }) => (
        <li key={id}>
          <a
            className="group flex items-center gap-3 p-4 sm:gap-6 sm:p-5"
            href={url('sales/order/view', { order_id: id })}
          >
            <span className="min-w-0 flex-1">
              <span className="block font-medium group-hover:text-accent">{__('Order %1', incrementId)}</span>
              <span className="text-muted">{formatDate(createdAt, { dateStyle: 'medium' })}</span>
            </span>
            <span className="badge bg-surface">{status}</span>
            <span className="price text-end font-medium sm:min-w-20">{total}</span>
            <Icon name="icon-chevron-right" />
          </a>
        </li>
      ))}
    </ul>
  );
}
