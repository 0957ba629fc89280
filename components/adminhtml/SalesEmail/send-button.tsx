import type { ReactNode } from 'react';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/OrderView';

export default function SendButton({ order }: PropsOf<OrderView>): ReactNode {
  if (order.state === 'canceled') return null;
  return (
    <form method="post" action={url('sales/order/email', { order_id: order.id })} className="mt-4">
      <FormKey />
      <button className="action-secondary action-small">{__('Resend confirmation')}</button>
    </form>
  );
}
