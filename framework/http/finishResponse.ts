import { pagePolicy } from '#framework/cache';
import { configFlag, configValue } from '#framework/config';
import { currentContext } from '#framework/context';
import type { HttpRequest } from './HttpRequest';
import { CACHE_TAGS_HEADER } from './protocol';

const SHAREABLE_STATUSES = [200, 301, 404];

function isPublic(request: HttpRequest, response: Response): boolean {
  return (
    currentContext().area === 'frontend' &&
    request.isSafe &&
    SHAREABLE_STATUSES.includes(response.status) &&
    pagePolicy().privateReasons.length === 0 &&
    request.outgoingCookies.size === 0 &&
    !response.headers.has('set-cookie')
  );
}

function secondsToLive(): number {
  if (!configFlag('system/full_page_cache/enabled')) return 0;
  const configured = Number(configValue('system/full_page_cache/ttl') ?? 0);
  const { expiresAt } = pagePolicy();
  return expiresAt ? Math.min(configured, Math.floor((expiresAt.getTime() - Date.now()) / 1000)) : configured;
}

/** Adds cookies, security headers and, unless the controller set its own, caching headers. */
export function finishResponse(request: HttpRequest, original: Response): Response {
  const response = new Response(original.body, original);
  const { headers } = response;
  if (!headers.has('cache-control')) {
    const seconds = isPublic(request, response) ? secondsToLive() : 0;
    headers.set(
      'cache-control',
      seconds > 0 ? `public, max-age=0, s-maxage=${seconds}` : 'private, no-store',
    );
    if (seconds > 0) headers.set(CACHE_TAGS_HEADER, [...pagePolicy().tags].map(encodeURIComponent).join(' '));
  }
  for (const cookie of request.outgoingCookies.values()) headers.append('set-cookie', cookie);
  // A shared page outlives the request that made it.
  if (!headers.has(CACHE_TAGS_HEADER)) headers.set('x-request-id', currentContext().requestId);
  if (request.isSecure) headers.set('strict-transport-security', 'max-age=31536000');
  headers.set('x-content-type-options', 'nosniff');
  if (!headers.has('x-frame-options')) headers.set('x-frame-options', 'SAMEORIGIN');
  if (!headers.has('referrer-policy')) headers.set('referrer-policy', 'strict-origin-when-cross-origin');
  return response;
}
