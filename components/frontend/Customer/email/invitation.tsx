import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { INVITATION_MAIL } from '#modules/Customer/Api/mails';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function Invitation({ name, url }: MailProps<typeof INVITATION_MAIL>): ReactNode {
  return (
    <Mail subject={__('Choose a password for your account')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>{__('We have made an account for you. Choose a password to start using it.')}</MailText>
      <MailButton href={url}>{__('Choose a password')}</MailButton>
      <MailNote>{__('The link works once, for seven days.')}</MailNote>
    </Mail>
  );
}
