import type { ReactNode } from 'react';
import { Mail, MailButton, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { PASSWORD_CHANGED_MAIL } from '#modules/Customer/Api/mails';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function PasswordChanged({ name, url }: MailProps<typeof PASSWORD_CHANGED_MAIL>): ReactNode {
  return (
    <Mail subject={__('Your password has been changed')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>
        {__('The password of your account has been changed. If that was not you, reset it now.')}
      </MailText>
      <MailButton href={url}>{__('Reset my password')}</MailButton>
    </Mail>
  );
}
