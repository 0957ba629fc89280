import { configValue } from '#framework/config';
import { currentStore, resolve } from '#framework/context';
import { session } from '#framework/http';
import { Customers, type Customer } from '../Api/Customers';

/** However busy a session is, it ends after this, or after the idle time if that is set to more. */
const MAX_AGE_SECONDS = 30 * 24 * 3600;

type SignedIn = Pick<Customer, 'id' | 'credentialVersion'> & { since: number };

function isTooOld({ since }: SignedIn): boolean {
  const maxAge = Math.max(MAX_AGE_SECONDS, Number(configValue('web/cookie/cookie_lifetime')) || 0);
  return Date.now() - since > maxAge * 1000;
}

function sessionKey(): string {
  return `customer_${currentStore().websiteId}`;
}

/** A session that is too old, from before a change of password, or of a deleted customer, is ended on sight. */
export async function readSessionCustomer(): Promise<Customer | undefined> {
  const visitor = await session();
  const signedIn = visitor.get<SignedIn>(sessionKey());
  if (!signedIn) return undefined;
  const customer = await resolve(Customers).find(signedIn.id);
  if (customer?.credentialVersion === signedIn.credentialVersion && !isTooOld(signedIn)) return customer;
  await visitor.destroy();
  return undefined;
}

/** Keeps this visitor signed in at a new credential version. No password was given, so the session keeps its age. */
export async function carrySessionOver(credentialVersion: number): Promise<void> {
  const visitor = await session();
  await visitor.regenerate();
  visitor.set(sessionKey(), { ...visitor.get<SignedIn>(sessionKey()), credentialVersion });
}

export async function writeSessionCustomer({ id, credentialVersion }: Customer): Promise<void> {
  (await session()).set(sessionKey(), { id, credentialVersion, since: Date.now() } satisfies SignedIn);
}
