import type { ReactNode } from 'react';
import { Mail, MailButton, MailNote, MailText } from '#components/frontend/Email/email/parts';
import { __ } from '#framework/i18n';
import type { DOWNLOADS_MAIL } from '#modules/Downloadable/Model/announceDownloads';
import type { MailProps } from '#modules/Email/Api/mailTemplate';

export default function DownloadsReady({
  name,
  orderNumber,
  url,
}: MailProps<typeof DOWNLOADS_MAIL>): ReactNode {
  return (
    <Mail subject={__('Your downloads are ready')}>
      <MailText>{__('Hello %1,', name)}</MailText>
      <MailText>{__('You can now download what you bought in order %1.', orderNumber)}</MailText>
      <MailButton href={url}>{__('Open my downloads')}</MailButton>
      <MailNote>{__('This link is personal. Please do not pass it on.')}</MailNote>
    </Mail>
  );
}
