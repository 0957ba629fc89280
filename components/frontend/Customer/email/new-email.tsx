import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { NEW_EMAIL_MAIL } from '#modules/Customer/Api/mails';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function NewEmail({ name, url }: MailProps<typeof NEW_EMAIL_MAIL>): ReactNode {
  return (
    <Mail subject={__('Confirm your new email address')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>
        {__('Confirm within a day that this address is yours, and your account will use it.')}
      </MailText>
      <MailButton href={url}>{__('Confirm my address')}</MailButton>
      <MailNote>{__('If you did not ask for this, ignore this mail.')}</MailNote>
    </Mail>
  );
}
