import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { ACCOUNT_EXISTS_MAIL } from '#modules/Customer/Api/mails';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function AccountExists({ name, url }: MailProps<typeof ACCOUNT_EXISTS_MAIL>): ReactNode {
  return (
    <Mail subject={__('You already have an account')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>
        {__('Somebody tried to register with this address. If it was you, sign in or choose a new password.')}
      </MailText>
      <MailButton href={url}>{__('Choose a new password')}</MailButton>
      <MailNote>{__('If it was not you, ignore this mail. Nothing has changed.')}</MailNote>
    </Mail>
  );
}
