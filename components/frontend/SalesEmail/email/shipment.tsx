import type { ReactNode } from 'react';
import { MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { MailProps } from '#modules/Email/Api/mailTemplate';
import type { SHIPMENT_MAIL } from '#modules/SalesEmail/Api/salesMails';
import { MailDelivery, MailItems, OrderMail } from './parts';

export default function ShipmentMail(props: MailProps<typeof SHIPMENT_MAIL>): ReactNode {
  const { order, document: shipment } = props;
  return (
    <OrderMail
      {...props}
      subject={__('A parcel from your order #%1 is on its way', order.incrementId)}
      title={__('Your parcel is on its way')}
      lead={__('We have shipped these items.')}
    >
      <MailItems order={order} lines={shipment.items} />
      {shipment.tracks.map(({ id, title, trackNumber, url }) => (
        <MailText key={id}>
          {__('Tracking number (%1):', title)}{' '}
          <a href={url ?? undefined} style={{ color: 'inherit', fontWeight: 600 }}>
            {trackNumber}
          </a>
        </MailText>
      ))}
      <MailDelivery order={order} />
    </OrderMail>
  );
}
