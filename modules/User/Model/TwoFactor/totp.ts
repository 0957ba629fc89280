import { Secret, TOTP } from 'otpauth';

/** 160 bits in base32, as RFC 4226 advises. */
export function newSecret(): string {
  return new Secret({ size: 20 }).base32;
}

/** The half-minute that a code belongs to, if that is this one or a neighbour. */
export function stepOf(secret: string, code: string, timestamp = Date.now()): number | undefined {
  const token = code.replace(/\s/g, '');
  if (!/^\d{6}$/.test(token)) return undefined;
  const totp = new TOTP({ secret });
  const offset = totp.validate({ token, timestamp, window: 1 });
  return offset === null ? undefined : totp.counter({ timestamp }) + offset;
}

/** What an authenticator app reads from the QR code. */
export function setupUri(secret: string, issuer: string, username: string): string {
  return new TOTP({ secret, issuer: issuer.replaceAll(':', ' '), label: username }).toString();
}
