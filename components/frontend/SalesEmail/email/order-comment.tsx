import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { OrderMailProps } from '#modules/SalesEmail/Api/salesMails';
import { OrderMail } from './parts';

export default function OrderComment(props: OrderMailProps): ReactNode {
  return (
    <OrderMail
      {...props}
      subject={__('An update on your order #%1', props.order.incrementId)}
      title={__('An update on your order')}
      lead={props.comment ? __('We have a message for you:') : __('Your order has been updated.')}
    />
  );
}
