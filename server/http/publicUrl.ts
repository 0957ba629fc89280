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

/** The URL that the visitor asked for, without tracking parameters. Undefined for a malformed request. */
export function publicUrl(request: IncomingMessage, isSecure: boolean): string | undefined {
  const { host = '' } = request.headers;
  const target = request.url ?? '';
  if (!/^[\w.\-:[\]]+$/.test(host) || !target.startsWith('/')) return undefined;
  return `${isSecure ? 'https' : 'http'}://${host}${withoutTracking(target)}`;
}

/** @param allowed Host names, where `*.example.com` stands for any subdomain. An empty list allows all. */
export function isAllowedHost(request: IncomingMessage, allowed: readonly string[]): boolean {
  if (allowed.length === 0) return true;
  const host = (request.headers.host ?? '').toLowerCase().replace(/:\d+$/, '');
  return allowed.some((name) => (name.startsWith('*.') ? host.endsWith(name.slice(1)) : host === name));
}

export function pageCacheKey(url: string, cookieHeader: string | null | undefined): string {
  if (!cookieHeader) return url;
  const cookies = parseCookies(cookieHeader);
  const values = VARY_COOKIES.map((name) => cookies[name]);
  return values.some((value) => value !== undefined) ? `${url} ${JSON.stringify(values)}` : url;
}
