import type { ReactNode } from 'react';
import { __, formatDate } from '#framework/i18n';
import type { MailProps } from '#modules/Email/Api/mailTemplate';
import type { TEST_MAIL } from '#modules/Email/Model/testMail';
import { Mail, MailNote, MailText } from './parts';

export default function TestMail({ requestedAt }: MailProps<typeof TEST_MAIL>): ReactNode {
  return (
    <Mail subject={__('Your shop can send mail')}>
      <MailText>{__('This test reached you through the mail server in your settings.')}</MailText>
      <MailNote>{formatDate(requestedAt)}</MailNote>
    </Mail>
  );
}
