import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/Storefront/OrderView';

export default function Status({ order, status, block }: PropsOf<OrderView>): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-3">
      <span className="order-status badge bg-surface text-sm">{status}</span>
      <p className="grow text-sm text-muted">
        {__('Placed on %1', formatDate(order.createdAt, { dateStyle: 'long' }))}
      </p>
      {block.children({ orderId: order.id })}
    </div>
  );
}
