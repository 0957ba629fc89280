import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type DeliveryStatus from '#modules/Email/Block/DeliveryStatus';

export default function MailWarning({ isConfigured, troubled }: PropsOf<DeliveryStatus>): ReactNode {
  if (isConfigured && troubled === 0) return null;
  return (
    <div className="message message-warning">
      <p>
        {isConfigured
          ? __('%1 mail(s) could not be delivered.', troubled)
          : __('Your customers get no mail until you set up a mail server.')}{' '}
        <a className="underline" href={url('email/message/index')}>
          {__('See outgoing mail')}
        </a>
      </p>
    </div>
  );
}
