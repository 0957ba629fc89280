import type { ReactNode } from 'react';
import { FormKey } from '#components/adminhtml/Backend/form-key';
import { url } from '#framework/http';
import { __ } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type MessageView from '#modules/Email/Block/MessageView';

export default function Actions({ mail, canResend }: PropsOf<MessageView>): ReactNode {
  return (
    <>
      <a className="action-tertiary" href={url('email/message/index')}>
        <span className="icon icon-arrow-left" aria-hidden="true" />
        {__('Back')}
      </a>
      {canResend && (
        <form method="post" action={url('email/message/resend', { id: mail.id })}>
          <FormKey />
          <button className="action-primary">
            {mail.status === 'sent' ? __('Send again') : __('Send now')}
          </button>
        </form>
      )}
    </>
  );
}
