import { randomBytes } from 'node:crypto';

/** 256 random bits, safe in a URL or a cookie. @api */
export function randomToken(): string {
  return randomBytes(32).toString('base64url');
}
