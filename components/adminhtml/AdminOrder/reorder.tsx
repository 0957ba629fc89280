import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/OrderView';
import { FormKey } from '../Backend/form-key';

export default function Reorder({ order }: PropsOf<OrderView>): ReactNode {
  return (
    <form method="post" action={url('sales/order_create/reorder', { order_id: order.id })}>
      <FormKey />
      <button className="action-secondary">{__('Reorder')}</button>
    </form>
  );
}
