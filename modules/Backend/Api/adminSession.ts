import { session } from '#framework/http';
import type { AdminUser } from './AdminAccounts';

const KEY = 'admin_user';

type SignedIn = Pick<AdminUser, 'id' | 'credentialVersion'>;

/** Signs the user in to this browser, under a new session token. @api */
export async function startAdminSession({ id, credentialVersion }: SignedIn): Promise<void> {
  const visitor = await session();
  await visitor.regenerate();
  visitor.set(KEY, { id, credentialVersion });
}

export async function readAdminSession(): Promise<SignedIn | undefined> {
  return (await session()).get<SignedIn>(KEY);
}
