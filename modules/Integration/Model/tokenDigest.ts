import { createHash } from 'node:crypto';

/** What is stored in place of a token, so that reading the table gives nobody a usable one. */
export function tokenDigest(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}
