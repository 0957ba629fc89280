import { hash, verify } from '@node-rs/argon2';
import { FieldError } from '#framework/error';
import { refuseCommonPassword } from '#framework/security';

const MIN_LENGTH = 12;
const MAX_LENGTH = 256;

/** Argon2id, at the library's default cost, which is OWASP's. @throws FieldError for an unfit password. */
export async function hashPassword(password: string): Promise<string> {
  if (password.length < MIN_LENGTH || password.length > MAX_LENGTH) {
    throw new FieldError('password', 'A password needs %1 to %2 characters.', MIN_LENGTH, MAX_LENGTH);
  }
  await refuseCommonPassword(password);
  return hash(password);
}

/** Without a hash it does the same work, so that the time taken does not tell which usernames exist. */
export async function passwordMatches(password: string, passwordHash: string | undefined): Promise<boolean> {
  if (password.length > MAX_LENGTH) return false;
  if (passwordHash !== undefined) return verify(passwordHash, password);
  await hash(password);
  return false;
}
