import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { MailProps } from '#modules/Email/Api/mailTemplate';
import type { CONFIRM_MAIL } from '#modules/Newsletter/Api/mails';

export default function Confirm({ confirmUrl, validDays }: MailProps<typeof CONFIRM_MAIL>): ReactNode {
  return (
    <Mail subject={__('Confirm your subscription')}>
      <MailText>{__('Somebody, we hope you, has asked us to send our newsletter to this address.')}</MailText>
      <MailButton href={confirmUrl}>{__('Confirm subscription')}</MailButton>
      <MailNote>
        {__(
          'The link works for %1 days. If you did not ask, do nothing and you will get no newsletter.',
          validDays,
        )}
      </MailNote>
    </Mail>
  );
}
