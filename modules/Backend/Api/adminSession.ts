import { configValue } from '#framework/config';
import { session } from '#framework/http';
import type { AdminUser } from './AdminAccounts';

const KEY = 'admin_user';
/** However busy a session is, it ends after this, or after the idle time if that is set to more. */
const MAX_AGE_SECONDS = 12 * 3600;

type SignedIn = Pick<AdminUser, 'id' | 'credentialVersion'>;

/** Signs the user in to this browser, under a new session token. @api */
export async function startAdminSession({ id, credentialVersion }: SignedIn): Promise<void> {
  const visitor = await session();
  await visitor.regenerate();
  visitor.set(KEY, { id, credentialVersion, since: Date.now() });
}

/** Keeps this browser signed in at a new credential version. No password was given, so the session keeps its age. */
export async function carryAdminSessionOver({ credentialVersion }: SignedIn): Promise<void> {
  const visitor = await session();
  await visitor.regenerate();
  visitor.set(KEY, { ...visitor.get<SignedIn>(KEY), credentialVersion });
}

export async function readAdminSession(): Promise<SignedIn | undefined> {
  const signedIn = (await session()).get<SignedIn & { since: number }>(KEY);
  const maxAge = Math.max(MAX_AGE_SECONDS, Number(configValue('admin/security/session_lifetime')) || 0);
  return signedIn && Date.now() - signedIn.since < maxAge * 1000 ? signedIn : undefined;
}
