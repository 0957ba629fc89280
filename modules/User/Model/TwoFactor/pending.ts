import { session } from '#framework/http';
import { decrypt, encrypt } from '#framework/security';
import type { AdminUser } from '#modules/Backend/Api/AdminAccounts';
import { newSecret } from './totp';

const SIGN_IN_KEY = 'awaited_code';
const SECRET_KEY = 'offered_secret';
const VALID_MINUTES = 10;

type Awaited = Pick<AdminUser, 'id' | 'credentialVersion'> & { expiry: number };

/** Notes that this browser knew the user's password. That gives it no rights. */
export async function awaitCode({ id, credentialVersion }: AdminUser): Promise<void> {
  const visitor = await session();
  await visitor.destroy();
  const expiry = Date.now() + VALID_MINUTES * 60_000;
  visitor.set(SIGN_IN_KEY, { id, credentialVersion, expiry } satisfies Awaited);
}

export async function awaitedUser(): Promise<Awaited | undefined> {
  const awaited = (await session()).get<Awaited>(SIGN_IN_KEY);
  return awaited && awaited.expiry > Date.now() ? awaited : undefined;
}

/** It stays the same within a session, so that a mistyped code needs no new scan. */
export async function offeredSecret(): Promise<string> {
  const visitor = await session();
  const stored = visitor.get<string>(SECRET_KEY) ?? encrypt(newSecret());
  visitor.set(SECRET_KEY, stored);
  return decrypt(stored);
}

export async function forgetPending(): Promise<void> {
  const visitor = await session();
  visitor.delete(SIGN_IN_KEY);
  visitor.delete(SECRET_KEY);
}
