import { gunzipSync } from 'node:zlib';
import { CACHE_TAGS_HEADER } from '../../framework/http/protocol';
import type { HttpArea } from './bridge';
import { acceptsGzip, compress, compressToKeep } from './gzip';
import { etagOf, type CachedPage, type PageCache } from './PageCache';
import { pageCacheKey, PUBLIC_URL_HEADER } from './publicUrl';
import { KEYS_HEADER, LIFETIME_HEADER, varnishKeys } from './Varnish';

const COMPRESSIBLE = /^(text\/html|application\/json)/;
const MIN_COMPRESSED_BYTES = 1024;
const LEVEL = { kept: 6, sentOnce: 3 };

export type Handler = (area: HttpArea, request: Request) => Promise<Response>;

/** A response that is whole in memory. */
export interface Answer {
  status: number;
  headers: Record<string, string | string[]>;
  body: Buffer | undefined;
}

/** Gives a `Response` only for a body that must stream, such as a download. */
export type Dispatch = (area: HttpArea, request: Request) => Promise<Answer | Response>;

/** A stored page as the answer to one request. */
export function answerFrom(
  page: CachedPage,
  cacheState: 'HIT' | 'MISS',
  header: (name: string) => string | null | undefined,
): Answer {
  const headers: Record<string, string> = { ...page.headers, etag: page.etag, 'x-cache': cacheState };
  if (page.varnishKeys) {
    headers[KEYS_HEADER] = page.varnishKeys;
    headers[LIFETIME_HEADER] = String(Math.max(0, Math.floor((page.expiresAt - Date.now()) / 1000)));
  }
  if (page.status === 200 && header('if-none-match')?.includes(page.etag)) {
    return { status: 304, headers, body: undefined };
  }
  const isCompressed = acceptsGzip(header('accept-encoding'));
  const body = isCompressed ? page.gzipped : gunzipSync(page.gzipped);
  if (isCompressed) headers['content-encoding'] = 'gzip';
  headers['content-length'] = String(body.length);
  return { status: page.status, headers, body };
}

async function toCachedPage(response: Response, tags: string): Promise<CachedPage> {
  const body = Buffer.from(await response.arrayBuffer());
  const headers = Object.fromEntries(response.headers);
  const seconds = Number(/s-maxage=(\d+)/.exec(headers['cache-control'] ?? '')?.[1]);
  delete headers[CACHE_TAGS_HEADER];
  // Caches further out hear of no purge, so they and browsers must ask every time.
  Object.assign(headers, { 'cache-control': 'no-cache', vary: 'accept-encoding' });
  const gzipped = await compressToKeep(body, LEVEL.kept);
  return {
    status: response.status,
    headers,
    gzipped,
    etag: etagOf(body),
    tags: tags.split(' ').map(decodeURIComponent),
    expiresAt: Date.now() + seconds * 1000,
  };
}

async function passThrough(response: Response, request: Request): Promise<Answer | Response> {
  const { headers, status } = response;
  headers.set('x-cache', 'BYPASS');
  if (headers.has(CACHE_TAGS_HEADER)) headers.set('cache-control', 'no-cache');
  headers.delete(CACHE_TAGS_HEADER);
  if (!response.body || !COMPRESSIBLE.test(headers.get('content-type') ?? '')) return response;

  let body: Buffer = Buffer.from(await response.arrayBuffer());
  if (body.length >= MIN_COMPRESSED_BYTES && acceptsGzip(request.headers.get('accept-encoding'))) {
    headers.set('content-encoding', 'gzip');
    headers.append('vary', 'accept-encoding');
    body = await compress(body, LEVEL.sentOnce);
  }
  headers.set('content-length', String(body.length));
  return { status, headers: { ...Object.fromEntries(headers), 'set-cookie': headers.getSetCookie() }, body };
}

/** Stands between Next's route handlers and the application: it fills the page cache and compresses. */
export function createDispatcher(
  handle: Handler,
  activeCache: () => PageCache | undefined,
  isBehindVarnish = false,
): Dispatch {
  return async (area, incoming) => {
    const url = incoming.headers.get(PUBLIC_URL_HEADER) ?? incoming.url;
    const { method, headers, body } = incoming;
    const request = new Request(url, { method, headers, body, duplex: 'half' } as RequestInit);
    const cache = area === 'frontend' && method === 'GET' ? activeCache() : undefined;
    if (!cache) return passThrough(await handle(area, request), request);

    const fill = cache.startFill(pageCacheKey(url, headers.get('cookie')));
    let response: Response;
    let page: CachedPage | undefined;
    let mayBeKept: boolean;
    try {
      response = await handle(area, request);
      const tags = response.headers.get(CACHE_TAGS_HEADER);
      if (tags !== null) page = await toCachedPage(response, tags);
    } finally {
      mayBeKept = fill.finish(page);
    }
    if (!page) return passThrough(response, request);
    if (isBehindVarnish && mayBeKept) page.varnishKeys = varnishKeys(page.tags);
    return answerFrom(page, 'MISS', (name) => headers.get(name));
  };
}
