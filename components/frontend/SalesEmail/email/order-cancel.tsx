import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { visibleItems } from '#modules/Sales/Api/Order';
import type { OrderMailProps } from '#modules/SalesEmail/Api/salesMails';
import { MailItems, OrderMail } from './parts';

export default function OrderCancel(props: OrderMailProps): ReactNode {
  const { order } = props;
  const lines = visibleItems(order)
    .filter((item) => Number(item.qtyCanceled) > 0)
    .map((item) => ({ ...item, qty: item.qtyCanceled }));
  const subject =
    order.state === 'canceled'
      ? __('Your order #%1 was canceled', order.incrementId)
      : __('Part of your order #%1 was canceled', order.incrementId);
  return (
    <OrderMail
      {...props}
      subject={subject}
      title={subject}
      lead={__('You will not be charged for these items.')}
    >
      <MailItems order={order} lines={lines} />
    </OrderMail>
  );
}
