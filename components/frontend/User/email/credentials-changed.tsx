import type { ReactNode } from 'react';
import { Mail, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { MailProps } from '#modules/Email/Api/mailTemplate';
import type { CREDENTIALS_CHANGED_MAIL } from '#modules/User/Api/mails';

export default function CredentialsChanged({
  username,
  changes,
}: MailProps<typeof CREDENTIALS_CHANGED_MAIL>): ReactNode {
  const sentences = {
    password: __('The admin user %1 has a new password.', username),
    email: __('The admin user %1 no longer has this email address.', username),
    twoFactorOn: __('Two-factor sign-in has been turned on for the admin user %1.', username),
    twoFactorOff: __('Two-factor sign-in has been turned off for the admin user %1.', username),
  };
  return (
    <Mail subject={__('Your admin account has changed')}>
      {changes.map((change) => (
        <MailText key={change}>{sentences[change]}</MailText>
      ))}
      <MailNote>{__('If you did not expect this, tell whoever runs the shop at once.')}</MailNote>
    </Mail>
  );
}
