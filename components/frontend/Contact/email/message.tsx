import type { ReactNode } from 'react';
import { Mail, MailLines, MailNote, MailQuote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { ContactMessage } from '#modules/Contact/Api/contactMail';

export default function Message({ name, email, telephone, comment }: ContactMessage): ReactNode {
  return (
    <Mail subject={__('Contact form: %1', name)} title={__('A message from your shop')}>
      <MailQuote text={comment} />
      <MailText>
        <MailLines lines={[name, email, telephone].filter(Boolean)} />
      </MailText>
      <MailNote>{__('Reply to this mail to answer. Anybody can type any address into the form.')}</MailNote>
    </Mail>
  );
}
