import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { Decimal } from '#modules/Directory/Api/money';
import { visibleItems } from '#modules/Sales/Api/Order';
import type { OrderMailProps } from '#modules/SalesEmail/Api/salesMails';
import { MailDelivery, MailItems, MailPayment, OrderMail } from './parts';

export default function OrderConfirmation(props: OrderMailProps): ReactNode {
  const { order } = props;
  const lines = visibleItems(order).map((item) => ({
    ...item,
    qty: item.qtyOrdered,
    amount: order.showsPricesInclTax ? item.rowTotalInclTax : item.rowTotal,
  }));
  return (
    <OrderMail
      {...props}
      subject={__('Your order #%1', order.incrementId)}
      title={__('Thank you for your order')}
      lead={__('We have received your order. Here is what it holds.')}
    >
      <MailItems order={order} lines={lines} segments={order.segments} />
      <MailDelivery order={order} />
      <MailPayment order={order} isDue={new Decimal(order.baseTotalPaid).lt(order.baseGrandTotal)} />
    </OrderMail>
  );
}
