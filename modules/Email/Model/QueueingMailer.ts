import { currentContext, currentStore, withStore } from '#framework/context';
import { execute, insertRecords, queryOne, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { encrypt } from '#framework/security';
import { isMailAddress } from '../Api/addresses';
import { Mailer, type Mail } from '../Api/Mailer';
import type { MailTemplate } from '../Api/mailTemplate';
import { Transport } from '../Api/Transport';
import { oneLine, renderMail } from './content';
import { queueDelivery } from './DeliverMail';
import { newMessageId, storeOf } from './storedMail';

export default class QueueingMailer extends Mailer {
  static inject = { transport: Transport };
  constructor(private readonly deps: Deps<typeof QueueingMailer>) {
    super();
  }

  async send<Props extends object>(template: MailTemplate<Props>, mail: Mail<Props>): Promise<void> {
    const { to, replyTo, sender = 'general' } = mail;
    const wrong = [to, replyTo].find((mailbox) => mailbox && !isMailAddress(mailbox.address));
    if (wrong) throw new UserError('"%1" is not an email address.', oneLine(wrong.address));

    const store = await storeOf({ storeId: mail.storeId ?? currentStore().id });
    const render = async (): Promise<{ subject: string; html: string }> => {
      currentContext().locale = mail.locale;
      return renderMail(template.id, typeof mail.props === 'function' ? await mail.props() : mail.props);
    };
    const { subject, html } = await withStore(store, render, 'frontend');
    const status = this.deps.transport.isConfigured() ? 'queued' : 'kept';
    const data = {
      messageId: newMessageId(sender, store),
      onceKey: mail.onceKey,
      template: template.id,
      storeId: store.id,
      sender,
      toAddress: to.address,
      toName: oneLine(to.name ?? ''),
      replyToAddress: replyTo?.address,
      replyToName: oneLine(replyTo?.name ?? ''),
      unsubscribeUrl: mail.unsubscribeUrl,
      subject,
      html: template.readResource ? encrypt(html) : html,
      readResource: template.readResource,
      status,
    };
    const insert = sql`${insertRecords('email_message', [data])} ON CONFLICT DO NOTHING RETURNING id`;
    if (status === 'kept') {
      await execute(insert);
      return;
    }
    await transaction(async () => {
      const created = await queryOne<{ id: number }>(insert);
      if (created) await queueDelivery(created.id);
    });
  }

  async forget(address: string): Promise<void> {
    await execute(sql`
      DELETE FROM email_message
      WHERE lower(${address}) IN (lower(to_address), lower(reply_to_address)) AND status <> 'queued'`);
  }
}
