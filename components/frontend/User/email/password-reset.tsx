import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { MailProps } from '#modules/Email/Api/mailTemplate';
import type { ADMIN_RESET_MAIL } from '#modules/User/Api/mails';

export default function PasswordReset({
  username,
  resetUrl,
  validMinutes,
}: MailProps<typeof ADMIN_RESET_MAIL>): ReactNode {
  return (
    <Mail subject={__('Reset your admin password')}>
      <MailText>{__('Somebody has asked for a new password for the admin user %1.', username)}</MailText>
      <MailButton href={resetUrl}>{__('Choose a new password')}</MailButton>
      <MailNote>
        {__(
          'The link works once, for %1 minutes. If you did not ask, your password stays as it is.',
          validMinutes,
        )}
      </MailNote>
    </Mail>
  );
}
