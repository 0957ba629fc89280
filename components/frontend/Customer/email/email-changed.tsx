import type { ReactNode } from 'react';
import { Mail, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { EMAIL_CHANGED_MAIL } from '#modules/Customer/Api/mails';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function EmailChanged({ name, email }: MailProps<typeof EMAIL_CHANGED_MAIL>): ReactNode {
  return (
    <Mail subject={__('Your email address has been changed')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>{__('Your account now uses the address %1.', email)}</MailText>
      <MailNote>{__('If that was not you, contact us at once.')}</MailNote>
    </Mail>
  );
}
