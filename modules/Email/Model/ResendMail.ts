import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { Transport } from '../Api/Transport';
import { queueDelivery } from './DeliverMail';
import { getMail, newMessageId, storeOf } from './storedMail';

export default class ResendMail {
  static inject = { transport: Transport };
  constructor(private readonly deps: Deps<typeof ResendMail>) {}

  async execute(id: number | undefined): Promise<void> {
    if (!this.deps.transport.isConfigured()) throw new UserError('Set up a mail server first.');
    const mail = await getMail(id);
    if (mail.html === null) throw new UserError('A confidential mail is erased once it is sent.');
    // A mailbox hides a second mail with the same id.
    const messageId = mail.status === 'sent' ? newMessageId(mail.sender, await storeOf(mail)) : undefined;
    await transaction(async () => {
      const { count } = await db().emailMessage.updateMany({
        where: { id: mail.id, status: mail.status },
        data: { status: 'queued', attempts: 0, messageId },
      });
      if (count > 0) await queueDelivery(mail.id);
    });
  }
}
