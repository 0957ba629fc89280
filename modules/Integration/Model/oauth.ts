import { createHmac } from 'node:crypto';
import { execute, sql } from '#framework/db';
import { AccessDeniedError } from '#framework/error';
import { baseUrl, decodePathSegment, type HttpRequest } from '#framework/http';
import { secretsMatch } from '#framework/security';
import type { IntegrationKeys } from './integrations';
import { tokenDigest } from './tokenDigest';

const ALLOWED_SKEW_SECONDS = 600;
const DIGESTS = new Map([
  ['HMAC-SHA256', 'sha256'],
  ['HMAC-SHA1', 'sha1'],
]);

/** The parameters of an `Authorization: OAuth …` header. */
type OAuthParameters = ReadonlyMap<string, string>;

export function readOAuthHeader(header: string): OAuthParameters | undefined {
  if (!/^OAuth\s/i.test(header)) return undefined;
  const pairs = [...header.matchAll(/\b(oauth_[a-z_]{1,20})="([^"]*)"/g)];
  return new Map(pairs.map(([, name = '', value = '']) => [name, decodePathSegment(value)]));
}

function encode(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** RFC 5849, section 3.4.1.3. A JSON body is not signed. */
function normalizedParameters(request: HttpRequest, oauth: OAuthParameters): string {
  const isForm = request.headers.get('content-type')?.startsWith('application/x-www-form-urlencoded');
  const form = new URLSearchParams(isForm ? request.rawBody.toString('utf8') : '');
  // A space sorts before every encoded character, so these sort by name and then by value.
  const pairs = [...request.url.searchParams, ...form, ...oauth]
    .filter(([name]) => name !== 'oauth_signature')
    .map(([name, value]) => `${encode(name)} ${encode(value)}`);
  return pairs.sort().join('&').replaceAll(' ', '=');
}

function assertSignature(request: HttpRequest, oauth: OAuthParameters, keys: IntegrationKeys): void {
  const digest = DIGESTS.get(oauth.get('oauth_signature_method') ?? '');
  if (!digest) throw new AccessDeniedError('Sign the request with HMAC-SHA256 or HMAC-SHA1.');
  const parameters = normalizedParameters(request, oauth);
  const signatureFor = (address: string): string =>
    createHmac(digest, `${keys.consumerSecret}&${keys.accessTokenSecret}`)
      .update([request.method, address, parameters].map(encode).join('&'))
      .digest('base64');

  // Behind a proxy, the client signed the public address and not the one at which the request arrived.
  const addresses = [baseUrl(), request.url.href].map((base) => new URL(base).origin + request.url.pathname);
  const given = oauth.get('oauth_signature') ?? '';
  if (addresses.some((address) => secretsMatch(given, signatureFor(address)))) return;
  throw new AccessDeniedError(
    'The signature is invalid. Check both secrets, and that it was made for %1.',
    addresses[0] ?? '',
  );
}

async function assertFirstUse(oauth: OAuthParameters): Promise<void> {
  const timestamp = Number(oauth.get('oauth_timestamp'));
  if (!(Math.abs(Date.now() / 1000 - timestamp) <= ALLOWED_SKEW_SECONDS)) {
    throw new AccessDeniedError(
      "The timestamp is more than %1 minutes off the shop's clock.",
      ALLOWED_SKEW_SECONDS / 60,
    );
  }
  const id = tokenDigest([oauth.get('oauth_token'), timestamp, oauth.get('oauth_nonce')].join(' '));
  const expiresAt = new Date((timestamp + 2 * ALLOWED_SKEW_SECONDS) * 1000);
  const added = await execute(
    sql`INSERT INTO oauth_nonce VALUES (${id}, ${expiresAt}) ON CONFLICT DO NOTHING`,
  );
  if (added === 0) throw new AccessDeniedError('The nonce has been used. Sign every request anew.');
}

/** @throws AccessDeniedError with the cause. */
export async function assertSigned(
  request: HttpRequest,
  oauth: OAuthParameters,
  keys: IntegrationKeys,
): Promise<void> {
  if (!secretsMatch(oauth.get('oauth_consumer_key') ?? '', keys.consumerKey)) {
    throw new AccessDeniedError('The consumer key does not belong to this access token.');
  }
  assertSignature(request, oauth, keys);
  await assertFirstUse(oauth);
}
