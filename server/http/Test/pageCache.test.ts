import { describe, expect, it } from 'vitest';
import { createDispatcher } from '../dispatcher';
import { acceptsGzip } from '../gzip';
import { PageCache } from '../PageCache';
import { pageCacheKey, publicUrl } from '../publicUrl';

const pageOf = (tags: string[], bytes = 10) => ({
  status: 200,
  headers: {},
  gzipped: Buffer.alloc(bytes),
  etag: 'x',
  tags,
  expiresAt: Date.now() + 600_000,
});

describe('the page cache', () => {
  it('drops only the pages that carry a purged tag', () => {
    const cache = new PageCache();
    cache.startFill('/a').finish(pageOf(['one', 'both']));
    cache.startFill('/b').finish(pageOf(['two', 'both']));
    cache.purge(['one']);
    expect([cache.get('/a'), cache.get('/b')].map(Boolean)).toEqual([false, true]);
    cache.purge(['*']);
    expect(cache.get('/b')).toBeUndefined();
  });

  it('never keeps a page that was purged while it rendered', () => {
    const cache = new PageCache();
    const [stale, unaffected] = [cache.startFill('/a'), cache.startFill('/b')];
    cache.purge(['one']);
    stale.finish(pageOf(['one']));
    unaffected.finish(pageOf(['two']));
    expect([cache.get('/a'), cache.get('/b')].map(Boolean)).toEqual([false, true]);
  });

  it('stays within its bytes', () => {
    const cache = new PageCache(25_000);
    for (const key of ['/a', '/b', '/c']) cache.startFill(key).finish(pageOf([], 10_000));
    expect(['/a', '/b', '/c'].map((key) => Boolean(cache.get(key)))).toEqual([false, true, true]);
  });

  it('holds no more memory for a body than it counts', async () => {
    const headers = { 'cache-control': 'public, s-maxage=60', 'x-cache-tags': 'one' };
    const cache = new PageCache();
    const render = async () => new Response('page', { headers });
    await createDispatcher(render, () => cache)('frontend', new Request('http://shop.test/a'));
    const page = cache.get(pageCacheKey('http://shop.test/a', undefined));
    expect([page?.gzipped.length, page?.gzipped.buffer.byteLength]).toEqual([24, 24]);
  });

  it('lets requests wait for a render in progress, unless the page was private last time', () => {
    const cache = new PageCache();
    const first = cache.startFill('/cart');
    expect(cache.pendingFill('/cart')).toBeDefined();
    first.finish();
    cache.startFill('/cart');
    expect(cache.pendingFill('/cart')).toBeUndefined();
  });
});

it('compresses only for a client that accepts it', () => {
  const headers = ['br, gzip', 'gzip;q=0.5', 'gzip; q=0', 'gzip;q=0.0 , br', 'br', undefined];
  expect(headers.map(acceptsGzip)).toEqual([true, true, false, false, false, false]);
});

it('keys a page on its URL without tracking parameters, and on the vary cookies alone', () => {
  const request: any = { url: '/a.html?utm_source=x&p=2&gclid=1', headers: { host: 'shop.test' } };
  expect(publicUrl(request, false)).toBe('http://shop.test/a.html?p=2');
  expect(pageCacheKey('/a', 'cerise_session=1')).toBe(pageCacheKey('/a', undefined));
  expect(pageCacheKey('/a', 'currency=EUR')).not.toBe(pageCacheKey('/a', 'currency=USD'));
});

it('reports MISS for a public page and BYPASS for a private one, and hides the tags', async () => {
  const headers = { 'cache-control': 'public, s-maxage=60', 'x-cache-tags': 'one' };
  const cache = new PageCache();
  const dispatch = createDispatcher(
    async (_area, { url }) => new Response('page', url.endsWith('/public') ? { headers } : {}),
    () => cache,
  );
  const miss: any = await dispatch('frontend', new Request('http://shop.test/public'));
  expect([miss.headers['x-cache'], miss.headers['x-cache-tags'], String(miss.body)]).toEqual([
    'MISS',
    undefined,
    'page',
  ]);

  const conditional = new Request('http://shop.test/public', {
    headers: { 'if-none-match': miss.headers.etag },
  });
  expect((await dispatch('frontend', conditional)).status).toBe(304);
  const bypass = (await dispatch('frontend', new Request('http://shop.test/cart'))) as Response;
  expect(bypass.headers.get('x-cache')).toBe('BYPASS');
  expect(cache.get('http://shop.test/cart')).toBeUndefined();
});
