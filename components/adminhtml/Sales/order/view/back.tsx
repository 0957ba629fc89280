import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/OrderView';

/** With an order it leads to that order, and without one to the grid. */
export default function Back({ order }: Partial<PropsOf<OrderView>>): ReactNode {
  const href = order ? url('sales/order/view', { order_id: order.id }) : url('sales/order/index');
  return (
    <a className="action-tertiary" href={href}>
      <span className="icon icon-arrow-left" aria-hidden="true" />
      {order ? __('Order #%1', order.incrementId) : __('Back')}
    </a>
  );
}
