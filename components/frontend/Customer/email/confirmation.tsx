import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { CONFIRMATION_MAIL } from '#modules/Customer/Api/mails';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function Confirmation({ name, url }: MailProps<typeof CONFIRMATION_MAIL>): ReactNode {
  return (
    <Mail subject={__('Confirm your email address')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>{__('Confirm that this address is yours, and your account is ready.')}</MailText>
      <MailButton href={url}>{__('Confirm my address')}</MailButton>
      <MailNote>{__('If you did not make an account, ignore this mail.')}</MailNote>
    </Mail>
  );
}
