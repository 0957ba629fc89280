import type { ReactNode } from 'react';
import { url } from '#framework/http';
import { __, formatDate } from '#framework/i18n';
import type { PropsOf } from '#framework/layout';
import type MessageView from '#modules/Email/Block/MessageView';

const BADGES: Record<string, string> = {
  kept: 'badge badge-warning',
  queued: 'badge badge-info',
  sent: 'badge badge-success',
  failed: 'badge badge-danger',
};

function Content({ mail, text, isErased }: PropsOf<MessageView>): ReactNode {
  if (text === undefined) {
    return (
      <div className="admin-card admin-empty">
        <span className="icon icon-lock" aria-hidden="true" />
        <p>
          {isErased
            ? __('A confidential mail is erased once it is sent.')
            : __('This mail holds a private link, which your role may not read.')}
        </p>
      </div>
    );
  }
  return (
    <>
      <iframe
        title={__('Preview of the mail')}
        src={url('email/message/preview', { id: mail.id })}
        sandbox="allow-popups allow-popups-to-escape-sandbox"
        className="h-[75vh] w-full rounded-xl border border-line bg-surface"
      />
      <details className="admin-card">
        <summary className="cursor-pointer font-medium">{__('Text version')}</summary>
        <pre className="mt-3 text-xs wrap-anywhere whitespace-pre-wrap">{text}</pre>
      </details>
    </>
  );
}

export default function View(props: PropsOf<MessageView>): ReactNode {
  const { mail, from, statusLabel } = props;
  const details = [
    [__('Recipient'), `${mail.toName} ${mail.toAddress}`],
    [__('Sender'), from],
    [__('Reply to'), mail.replyToAddress],
    [__('Created'), formatDate(mail.createdAt)],
    [__('Sent'), mail.sentAt && formatDate(mail.sentAt)],
    [__('Attempts'), mail.attempts],
    [__('Template'), mail.template],
    [__('Message ID'), mail.messageId],
  ];
  return (
    <div className="flex flex-wrap items-start gap-4">
      <div className="admin-stack min-w-0 flex-[2_1_34rem]">
        {mail.lastError && <div className="message message-error wrap-anywhere">{mail.lastError}</div>}
        <Content {...props} />
      </div>
      <section className="admin-card min-w-0 flex-[1_1_17rem] wrap-anywhere">
        <h2 className="admin-card-title flex items-center justify-between">
          {__('Delivery')} <span className={BADGES[mail.status]}>{statusLabel}</span>
        </h2>
        <dl className="admin-details">
          {details
            .filter(([, value]) => value)
            .map(([label, value]) => (
              <div key={label} className="contents">
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ))}
        </dl>
      </section>
    </div>
  );
}
