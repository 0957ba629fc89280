import type { ReactNode } from 'react';
import { MailHeading, MailLines, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import { themed } from '#framework/layout';
import { addressLines } from '#modules/Quote/Api/address';
import type { DocumentFigures } from '#modules/Sales/Api/documents';
import { documentSummary } from '#modules/Sales/Api/documentTotals';
import type { Order } from '#modules/Sales/Api/Order';
import Frame from './frame';
import Items from './items';

/** @api */
export const OrderMail = themed(Frame);

/** @api */
export const MailItems = themed(Items);

/** The lines and totals of an invoice or a credit memo. @api */
export function MailFigures({ order, figures }: { order: Order; figures: DocumentFigures }): ReactNode {
  const shown = order.showsPricesInclTax ? 'rowTotalInclTax' : 'rowTotal';
  const lines = figures.items.map((line) => ({ ...line, amount: line[shown] }));
  return <MailItems order={order} lines={lines} segments={documentSummary(order, figures)} />;
}

/** @api */
export function MailDetail({ title, lines }: { title: string; lines: readonly string[] }): ReactNode {
  return (
    <>
      <MailHeading>{title}</MailHeading>
      <MailText>
        <MailLines lines={lines} />
      </MailText>
    </>
  );
}

/** @api */
export function MailDelivery({ order }: { order: Order }): ReactNode {
  if (!order.shippingAddress) return null;
  const lines = [order.shippingDescription ?? '', ...addressLines(order.shippingAddress)].filter(Boolean);
  return <MailDetail title={__('Delivery')} lines={lines} />;
}

/** @api */
export function MailPayment({ order, isDue }: { order: Order; isDue: boolean }): ReactNode {
  const instructions = (isDue && order.paymentInstructions?.split(/\r?\n/)) || [];
  return (
    <>
      <MailDetail title={__('Payment')} lines={[order.paymentTitle, ...instructions]} />
      <MailDetail title={__('Billing address')} lines={addressLines(order.billingAddress)} />
    </>
  );
}

export default OrderMail;
