import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailQuote, MailText } from '#components/frontend/Email/email/parts';
import { __, formatDate } from '#framework/i18n';
import { rawHtml } from '#framework/layout';
import type { OrderMailProps } from '#modules/SalesEmail/Api/salesMails';

export interface FrameProps extends OrderMailProps {
  subject: string;
  title: string;
  lead: string;
  children?: ReactNode;
}

/** What every mail about an order has. */
export default function Frame(props: FrameProps): ReactNode {
  const { order, orderUrl, comment, additionalHtml, subject, title, lead, children } = props;
  return (
    <Mail subject={subject} title={title}>
      <MailNote>
        {__('Order #%1, placed on %2', order.incrementId, formatDate(order.createdAt, { dateStyle: 'long' }))}
      </MailNote>
      <MailText>{__('Hello %1,', order.customerFirstname)}</MailText>
      <MailText>{lead}</MailText>
      {comment && <MailQuote text={comment} />}
      {children}
      {rawHtml(additionalHtml)}
      {orderUrl && <MailButton href={orderUrl}>{__('View your order')}</MailButton>}
    </Mail>
  );
}
