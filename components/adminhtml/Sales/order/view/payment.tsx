import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type OrderView from '#modules/Sales/Block/OrderView';
import Address from '../address';

export default function Payment({ order, block }: PropsOf<OrderView>): ReactNode {
  return (
    <section className="admin-card">
      <h2 className="admin-card-title">{__('Payment')}</h2>
      <p>{order.paymentTitle}</p>
      <p className="whitespace-pre-line text-muted">{order.paymentInstructions}</p>
      {block.child('payment_additional_info')}
      <Address title={__('Billing address')} address={order.billingAddress} />
      {block.child('edit_address')}
    </section>
  );
}
