import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  hkdfSync,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { perApplication } from '#framework/context';

const FORMAT = 'v1';

/** Of several processes that do this at once one wins, and none sees a half-written file. */
function createKeyFile(file: string): void {
  const draft = `${file}.${process.pid}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, randomToken(), { mode: 0o600, flush: true });
  try {
    linkSync(draft, file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}

/** Kept outside the database, so that a leaked dump reveals no secret. */
const masterKey = perApplication(({ settings }) => {
  const configured = process.env['CERISE_SECRET_KEY'];
  if (configured) return configured;
  const file = join(settings.dataDirectory, 'secret.key');
  if (!existsSync(file)) createKeyFile(file);
  return readFileSync(file, 'utf8').trim();
});

const keyFor = perApplication((_runtime, purpose: string) =>
  Buffer.from(hkdfSync('sha256', masterKey(), '', purpose, 32)),
);

/** 256 random bits, safe in a URL or a cookie. @api */
export function randomToken(): string {
  return randomBytes(32).toString('base64url');
}

/** Compares secrets in constant time. @api */
export function secretsMatch(first: string, second: string): boolean {
  const firstBytes = Buffer.from(first);
  const secondBytes = Buffer.from(second);
  return firstBytes.length === secondBytes.length && timingSafeEqual(firstBytes, secondBytes);
}

/** A signature that only this shop can make. One made for another purpose never matches. @api */
export function sign(purpose: string, text: string): string {
  return createHmac('sha256', keyFor(`sign:${purpose}`))
    .update(text)
    .digest('base64url');
}

/** AES-256-GCM under the shop's key. @api */
export function encrypt(text: string): string {
  const nonce = randomBytes(12);
  const cipher = createCipheriv('aes-256-gcm', keyFor('encrypt'), nonce);
  const body = Buffer.concat([cipher.update(text, 'utf8'), cipher.final()]);
  const parts = [nonce, cipher.getAuthTag(), body].map((part) => part.toString('base64url'));
  return [FORMAT, ...parts].join(':');
}

/** @api */
export function decrypt(stored: string): string {
  const [, nonce, tag, body] = stored.split(':').map((part) => Buffer.from(part, 'base64url'));
  if (!stored.startsWith(`${FORMAT}:`) || !nonce || !tag || !body) {
    throw new Error('The value is not an encrypted secret.');
  }
  try {
    const decipher = createDecipheriv('aes-256-gcm', keyFor('encrypt'), nonce, { authTagLength: 16 });
    decipher.setAuthTag(tag);
    return Buffer.concat([decipher.update(body), decipher.final()]).toString('utf8');
  } catch (cause) {
    throw new Error('A secret cannot be decrypted: secret.key or CERISE_SECRET_KEY has changed.', { cause });
  }
}
