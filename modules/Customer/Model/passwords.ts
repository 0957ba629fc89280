import { hash, verify } from '@node-rs/argon2';
import { configValue } from '#framework/config';
import { db } from '#framework/db';
import { FieldError } from '#framework/error';
import { refuseCommonPassword } from '#framework/security';
import { matchesMagentoHash } from './magentoHash';

const MAX_LENGTH = 256;

export function minimumPasswordLength(): number {
  return Number(configValue('customer/password/minimum_password_length')) || 8;
}

/** Argon2id, at the library's default cost, which is OWASP's. @throws FieldError for an unfit password. */
export async function hashPassword(password: string): Promise<string> {
  const least = minimumPasswordLength();
  if (password.length < least || password.length > MAX_LENGTH) {
    throw new FieldError('password', 'A password needs %1 to %2 characters.', least, MAX_LENGTH);
  }
  await refuseCommonPassword(password);
  return hash(password);
}

/** Ends the customer's sessions and tokens too. */
export async function storePassword(id: number, passwordHash: string): Promise<void> {
  await db().customer.update({ where: { id }, data: { passwordHash, credentialVersion: { increment: 1 } } });
}

/**
 * Without a customer it does the same work, so that the time taken does not tell who has an account.
 * An imported hash is replaced as soon as its password is known.
 */
export async function isPasswordOf(id: number | undefined, password: string): Promise<boolean> {
  if (password.length > MAX_LENGTH) return false;
  const row = await db().customer.findUnique({ where: { id: id ?? 0 }, select: { passwordHash: true } });
  const stored = row?.passwordHash;
  if (stored?.startsWith('$argon2')) return verify(stored, password);

  const passwordHash = await hash(password);
  if (!stored || !(await matchesMagentoHash(stored, password))) return false;
  await db().customer.updateMany({ where: { id, passwordHash: stored }, data: { passwordHash } });
  return true;
}
