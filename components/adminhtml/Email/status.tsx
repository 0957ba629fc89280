import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type DeliveryStatus from '#modules/Email/Block/DeliveryStatus';

export default function Status({ isConfigured }: PropsOf<DeliveryStatus>): ReactNode {
  if (isConfigured) return null;
  return (
    <div className="message message-warning mb-4">
      <p>
        {__('No mail server is set up, so mail is kept here and reaches nobody.')}{' '}
        <a className="underline" href={url('adminhtml/system_config/edit', { section: 'system' })}>
          {__('Set up a mail server')}
        </a>
      </p>
    </div>
  );
}
