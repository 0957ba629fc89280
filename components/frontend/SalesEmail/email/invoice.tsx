import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import type { MailProps } from '#modules/Email/Api/mailTemplate';
import type { INVOICE_MAIL } from '#modules/SalesEmail/Api/salesMails';
import { MailFigures, MailPayment, OrderMail } from './parts';

export default function InvoiceMail(props: MailProps<typeof INVOICE_MAIL>): ReactNode {
  const { order, document: invoice } = props;
  const isPaid = invoice.state === 'paid';
  return (
    <OrderMail
      {...props}
      subject={__('Invoice #%1 for your order #%2', invoice.incrementId, order.incrementId)}
      title={__('Invoice #%1', invoice.incrementId)}
      lead={isPaid ? __('Thank you: this invoice is paid.') : __('This invoice is not paid yet.')}
    >
      <MailFigures order={order} figures={invoice} />
      <MailPayment order={order} isDue={!isPaid} />
    </OrderMail>
  );
}
