import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/OrderView';

export default function EditAddress({ order, block }: PropsOf<OrderView>): ReactNode {
  const type = String(block.arguments['type']);
  return (
    <a className="link mt-2 inline-block" href={url('sales/order/address', { order_id: order.id, type })}>
      {type === 'billing' ? __('Edit billing address') : __('Edit shipping address')}
    </a>
  );
}
