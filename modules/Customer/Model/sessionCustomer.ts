import { currentStore, resolve } from '#framework/context';
import { session } from '#framework/http';
import { Customers, type Customer } from '../Api/Customers';

type SignedIn = Pick<Customer, 'id' | 'credentialVersion'>;

function sessionKey(): string {
  return `customer_${currentStore().websiteId}`;
}

/** A session from before a change of password, or of a deleted customer, is ended on sight. */
export async function readSessionCustomer(): Promise<Customer | undefined> {
  const visitor = await session();
  const signedIn = visitor.get<SignedIn>(sessionKey());
  if (!signedIn) return undefined;
  const customer = await resolve(Customers).find(signedIn.id);
  if (customer?.credentialVersion === signedIn.credentialVersion) return customer;
  await visitor.destroy();
  return undefined;
}

export async function writeSessionCustomer({ id, credentialVersion }: Customer): Promise<void> {
  (await session()).set(sessionKey(), { id, credentialVersion } satisfies SignedIn);
}
