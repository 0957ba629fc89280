import { db, withAdvisoryLock } from '#framework/db';
import type { Deps } from '#framework/di';
import { enqueue, type Job } from '#framework/jobs';
import type { EmailMessage } from '#prisma';
import { senderOf } from '../Api/addresses';
import { MailRefusedError, Transport, type OutgoingMail } from '../Api/Transport';
import { oneLine, plainText } from './content';
import { htmlOf, storeOf } from './storedMail';

/** With the queue's growing pauses, this spans nearly three days. */
const MAX_ATTEMPTS = 20;

export function queueDelivery(id: number): Promise<void> {
  return enqueue(DeliverMail, { id }, { key: `email:${id}` });
}

async function outgoing(mail: EmailMessage): Promise<OutgoingMail> {
  const html = htmlOf(mail) ?? '';
  const from = senderOf(mail.sender, await storeOf(mail));
  const headers: Record<string, string> = { 'Auto-Submitted': 'auto-generated' };
  if (mail.unsubscribeUrl) {
    headers['List-Unsubscribe'] = `<${mail.unsubscribeUrl}>`;
    headers['List-Unsubscribe-Post'] = 'List-Unsubscribe=One-Click';
  }
  return {
    messageId: mail.messageId,
    from: { ...from, name: oneLine(from.name) },
    to: { address: mail.toAddress, name: mail.toName },
    replyTo: mail.replyToAddress ? { address: mail.replyToAddress, name: mail.replyToName } : undefined,
    subject: mail.subject,
    html,
    text: plainText(html),
    headers,
  };
}

export default class DeliverMail implements Job<{ id: number }> {
  static inject = { transport: Transport };
  constructor(private readonly deps: Deps<typeof DeliverMail>) {}

  async execute({ id }: { id: number }): Promise<void> {
    // "Send again" can queue a second job while the first is talking to the server.
    await withAdvisoryLock(`cerise:email:${id}`, async () => {
      const mail = await db().emailMessage.findFirst({ where: { id, status: 'queued' } });
      if (mail) await this.attempt(mail);
    });
  }

  private async attempt(mail: EmailMessage): Promise<void> {
    const record = (data: Partial<EmailMessage>): Promise<unknown> =>
      db().emailMessage.updateMany({ where: { id: mail.id }, data });
    if (!this.deps.transport.isConfigured()) return void (await record({ status: 'kept' }));

    const attempts = mail.attempts + 1;
    try {
      await this.deps.transport.deliver(await outgoing(mail));
    } catch (error) {
      const isFinal = error instanceof MailRefusedError || attempts >= MAX_ATTEMPTS;
      const lastError = (error as Error).message.replaceAll('\0', '');
      await record({ attempts, lastError, status: isFinal ? 'failed' : 'queued' });
      if (isFinal) return;
      throw error;
    }
    const html = mail.readResource ? null : undefined;
    await record({ attempts, html, lastError: null, status: 'sent', sentAt: new Date() });
  }
}
