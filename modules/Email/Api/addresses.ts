import { configValue } from '#framework/config';
import { currentStore, type StoreView } from '#framework/context';
import { baseUrl } from '#framework/http';
import type { Mailbox } from './Mailer';

const ADDRESS = /^[^\s\p{Cc}@<>()[\]\\,;:"]+@[^\s\p{Cc}@<>()[\]\\,;:"]+$/u;
const MAX_LENGTH = 254;

/** Whether text is one address, with nothing that a mail header would read as more. @api */
export function isMailAddress(text: string): boolean {
  return text.length <= MAX_LENGTH && ADDRESS.test(text);
}

/** The entries of a setting that lists addresses with commas. @api */
export function splitAddresses(list: string | null | undefined): string[] {
  const entries = (list ?? '').split(',').map((entry) => entry.trim());
  return [...new Set(entries.filter(Boolean))];
}

/** The address that the merchant gave an identity, else the general one, if any. */
export function identityAddress(identity: string, store: StoreView = currentStore()): string | undefined {
  const addressOf = (code: string): string | undefined =>
    configValue(`trans_email/ident_${code}/email`, store) || undefined;
  return addressOf(identity) ?? addressOf('general');
}

/** Who a store view's mail comes from. Unless set, the store's name and `noreply@` its host. @api */
export function senderOf(identity: string, store: StoreView = currentStore()): Required<Mailbox> {
  const { hostname } = new URL(baseUrl(store));
  const domain = /[a-z]$/.test(hostname) ? hostname.replace(/^www\./, '') : 'localhost';
  const name =
    configValue(`trans_email/ident_${identity}/name`, store) ||
    configValue('trans_email/ident_general/name', store) ||
    configValue('general/store_information/name', store);
  return { name: name ?? '', address: identityAddress(identity, store) ?? `noreply@${domain}` };
}
