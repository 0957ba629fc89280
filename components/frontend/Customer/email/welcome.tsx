import type { ReactNode } from 'react';
import { Mail, MailButton, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { WELCOME_MAIL } from '#modules/Customer/Api/mails';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function Welcome({ name, url }: MailProps<typeof WELCOME_MAIL>): ReactNode {
  return (
    <Mail subject={__('Your account is ready')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>
        {__('Welcome. In your account you can follow your orders and keep your addresses.')}
      </MailText>
      <MailButton href={url}>{__('Go to my account')}</MailButton>
    </Mail>
  );
}
