import type { ReactNode } from 'react';
import { Mail, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { MailProps } from '#modules/Email/Api/mailTemplate';
import type { WELCOME_MAIL } from '#modules/Newsletter/Api/mails';

export default function Welcome({ unsubscribeUrl }: MailProps<typeof WELCOME_MAIL>): ReactNode {
  const unsubscribe = (
    <a href={unsubscribeUrl} style={{ color: 'inherit' }}>
      {__('Unsubscribe')}
    </a>
  );
  return (
    <Mail subject={__('Welcome to our newsletter')} footer={unsubscribe}>
      <MailText>{__('Thank you for subscribing. You will be among the first to hear our news.')}</MailText>
    </Mail>
  );
}
