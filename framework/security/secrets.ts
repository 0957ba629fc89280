import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  hkdfSync,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';
import { perApplication } from '#framework/context';
import { masterKeys } from './keys';

const FORMAT = 'v1';

/** What `encrypt` gives. PostgreSQL reads its source the same way. */
export const ENCRYPTED = /^v1:[\w-]{16}:[\w-]{22}:[\w-]*$/;

const keyFor = perApplication((_runtime, masterKey: string, purpose: string) =>
  Buffer.from(hkdfSync('sha256', masterKey, '', purpose, 32)),
);

/** Compares secrets in constant time. @api */
export function secretsMatch(first: string, second: string): boolean {
  const firstBytes = Buffer.from(first);
  const secondBytes = Buffer.from(second);
  return firstBytes.length === secondBytes.length && timingSafeEqual(firstBytes, secondBytes);
}

function signWith(masterKey: string, purpose: string, text: string): string {
  return createHmac('sha256', keyFor(masterKey, `sign:${purpose}`))
    .update(text)
    .digest('base64url');
}

/** A signature that only this shop can make. One made for another purpose never matches. @api */
export function sign(purpose: string, text: string): string {
  return signWith(masterKeys()[0], purpose, text);
}

/** Whether `sign` gave this, under the current key or an old one. For links that must outlast a change of key. @api */
export function wasSigned(purpose: string, text: string, signature: string): boolean {
  return masterKeys().some((masterKey) => secretsMatch(signature, signWith(masterKey, purpose, text)));
}

/** AES-256-GCM under the shop's key. Name the column that stores it in `EncryptedColumns`. @api */
export function encrypt(text: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', keyFor(masterKeys()[0], 'encrypt'), nonce);
  const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  const parts = [nonce, cipher.getAuthTag(), body].map((part) => part.toString('base64url'));
  return [FORMAT, ...parts].join(':');
}

/** Nothing, if none of the shop's keys opens it. */
export function tryDecrypt(stored: string): string | undefined {
  const [, nonce, tag, body] = stored.split(':').map((part) => Buffer.from(part, 'base64url'));
  if (!ENCRYPTED.test(stored) || !nonce || !tag || !body) {
    throw new Error('The value is not an encrypted secret.');
  }
  for (const masterKey of masterKeys()) {
    const decipher = createDecipheriv('aes-256-gcm', keyFor(masterKey, 'encrypt'), nonce, {
      authTagLength: 16,
    });
    decipher.setAuthTag(tag);
    try {
      return Buffer.concat([decipher.update(body), decipher.final()]).toString('utf8');
    } catch {
      // Another key made it.
    }
  }
  return undefined;
}

/** @api */
export function decrypt(stored: string): string {
  const text = tryDecrypt(stored);
  if (text !== undefined) return text;
  throw new Error('A secret cannot be decrypted: secret.key or CERISE_SECRET_KEY has changed.');
}
