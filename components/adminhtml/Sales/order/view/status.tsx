import type { ReactNode } from 'react';
import type { PropsOf } from '#framework/layout';
import type { OrderState } from '#modules/Sales/Api/orderStates';
import type OrderView from '#modules/Sales/Block/OrderView';

const BADGES: Record<OrderState, string> = {
  new: 'badge badge-warning',
  pending_payment: 'badge badge-warning',
  payment_review: 'badge badge-danger',
  holded: 'badge badge-danger',
  processing: 'badge badge-info',
  complete: 'badge badge-success',
  closed: 'badge',
  canceled: 'badge',
};

export default function Status({ order, statusLabel }: PropsOf<OrderView>): ReactNode {
  return (
    <span id="order_status" className={BADGES[order.state]}>
      {statusLabel(order.status)}
    </span>
  );
}
