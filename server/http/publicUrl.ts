import type { IncomingMessage } from 'node:http';
import { parse as parseCookies } from 'cookie';
import { TRACKING_PARAMETER, VARY_COOKIES } from '../../framework/http/protocol';

/** The front server passes this on, because Next rewrites a request's own URL. */
export const PUBLIC_URL_HEADER = 'x-cerise-url';

function withoutTracking(target: string): string {
  const start = target.indexOf('?');
  if (start === -1) return target;
  const pairs = target.slice(start + 1).split('&');
  const kept = pairs.filter((pair) => pair !== '' && !TRACKING_PARAMETER.test(pair.split('=')[0] ?? ''));
  return target.slice(0, start) + (kept.length > 0 ? `?${kept.join('&')}` : '');
}

/** The last value of a forwarding header is the one that our own proxy wrote. */
function forwarded(request: IncomingMessage, header: string): string | undefined {
  return request.headers[header]?.toString().split(',').at(-1)?.trim();
}

/** The URL that the visitor asked for, without tracking parameters. Undefined for a malformed request. */
export function publicUrl(request: IncomingMessage, trustsProxy: boolean): string | undefined {
  const { host = '' } = request.headers;
  const target = request.url ?? '';
  if (!/^[\w.\-:[\]]+$/.test(host) || !target.startsWith('/')) return undefined;
  const isSecure = trustsProxy && forwarded(request, 'x-forwarded-proto') === 'https';
  return `${isSecure ? 'https' : 'http'}://${host}${withoutTracking(target)}`;
}

export function clientAddress(request: IncomingMessage, trustsProxy: boolean): string {
  return (trustsProxy && forwarded(request, 'x-forwarded-for')) || request.socket.remoteAddress || '';
}

export function pageCacheKey(url: string, cookieHeader: string | null | undefined): string {
  if (!cookieHeader) return url;
  const cookies = parseCookies(cookieHeader);
  const values = VARY_COOKIES.map((name) => cookies[name]);
  return values.some((value) => value !== undefined) ? `${url} ${JSON.stringify(values)}` : url;
}
