import type { ReactNode } from 'react';
import { __ } from '#framework/i18n';
import { formatMoney } from '#modules/Directory/Api/money';
import type { MailProps } from '#modules/Email/Api/mailTemplate';
import type { CREDITMEMO_MAIL } from '#modules/SalesEmail/Api/salesMails';
import { MailFigures, OrderMail } from './parts';

export default function CreditmemoMail(props: MailProps<typeof CREDITMEMO_MAIL>): ReactNode {
  const { order, document: creditmemo } = props;
  const amount = formatMoney(creditmemo.baseGrandTotal, order.baseCurrencyCode);
  return (
    <OrderMail
      {...props}
      subject={__('A refund for your order #%1', order.incrementId)}
      title={__('Credit memo #%1', creditmemo.incrementId)}
      lead={__('We have refunded %1. It can take a few days to reach you.', amount)}
    >
      <MailFigures order={order} figures={creditmemo} />
    </OrderMail>
  );
}
