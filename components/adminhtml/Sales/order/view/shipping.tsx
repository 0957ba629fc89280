import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/OrderView';
import Address from '../address';

export default function Shipping({ order, block }: PropsOf<OrderView>): ReactNode {
  if (!order.shippingAddress) return null;
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Shipping')}</h2>
      <p>{order.shippingDescription}</p>
      <Address title={__('Shipping address')} address={order.shippingAddress} />
      {block.children()}
    </section>
  );
}
