import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { PASSWORD_RESET_MAIL } from '#modules/Customer/Api/mails';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function PasswordReset({ name, url }: MailProps<typeof PASSWORD_RESET_MAIL>): ReactNode {
  return (
    <Mail subject={__('Choose a new password')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>
        {__('Use this link to choose a new password. It works once, and only for a short time.')}
      </MailText>
      <MailButton href={url}>{__('Choose a new password')}</MailButton>
      <MailNote>{__('If you did not ask for this, ignore this mail. Nothing has changed.')}</MailNote>
    </Mail>
  );
}
