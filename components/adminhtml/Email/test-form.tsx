import type { ReactNode } from 'react';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type DeliveryStatus from '#modules/Email/Block/DeliveryStatus';

export default function TestForm({ canTest }: PropsOf<DeliveryStatus>): ReactNode {
  if (!canTest) return null;
  return (
    <form method="post" action={url('email/message/test')} className="flex gap-2">
      <FormKey />
      <input
        type="email"
        name="email"
        className="admin__control-text"
        aria-label={__('Address for a test mail')}
        placeholder={__('Address for a test mail')}
        autoComplete="email"
        required
      />
      <button className="action-secondary shrink-0">{__('Send a test')}</button>
    </form>
  );
}
