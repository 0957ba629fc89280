import { randomUUID } from 'node:crypto';
import { domainToASCII } from 'node:url';
import { requestSlot, resolve, type StoreView } from '#framework/context';
import { db } from '#framework/db';
import { NotFoundError } from '#framework/error';
import { decrypt } from '#framework/security';
import { Stores } from '#modules/Store/Api/Stores';
import type { EmailMessage } from '#prisma';
import { senderOf } from '../Api/addresses';

export const currentMail = requestSlot<EmailMessage>('current mail');

export async function getMail(id: number | undefined): Promise<EmailMessage> {
  const mail = await db().emailMessage.findUnique({ where: { id: id ?? 0 } });
  if (!mail) throw new NotFoundError('This mail is no longer stored.');
  return mail;
}

/** Nothing once a confidential mail has been sent. */
export function htmlOf({ html, readResource }: EmailMessage): string | undefined {
  if (html === null) return undefined;
  return readResource ? decrypt(html) : html;
}

/** The admin's store, and one that has been deleted, stand for the default store view. */
export async function storeOf({ storeId }: Pick<EmailMessage, 'storeId'>): Promise<StoreView> {
  const stores = resolve(Stores);
  return (await stores.list()).find((store) => store.id === storeId) ?? stores.getDefault();
}

export function newMessageId(sender: string, store: StoreView): string {
  const [, domain = ''] = senderOf(sender, store).address.split('@');
  return `<${randomUUID()}@${domainToASCII(domain) || 'localhost'}>`;
}
