import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, it, onTestFinished } from 'vitest';
import { packageDirectory, temporaryDirectory } from '#testing/database';
import { readEnvironment } from '../../environment';
import { freePort } from '../freePort';
import { FrontServer } from '../FrontServer';
import { RateLimit } from '../RateLimit';

/** A front server whose application only tells what it was told. */
async function frontServer(variables: Record<string, string>) {
  const port = await freePort();
  const directory = temporaryDirectory();
  mkdirSync(join(directory, 'media'));
  writeFileSync(join(directory, 'media/note.txt'), 'public');
  writeFileSync(join(directory, 'private.txt'), 'private');
  const server = new FrontServer(
    readEnvironment(packageDirectory, { PORT: String(port), CERISE_DATA_DIR: directory, ...variables }),
  );
  server.backend = {
    isReady: () => true,
    activeCache: () => undefined,
    staticDirectory: join(directory, 'media'),
    handle: async ({ headers }, response) =>
      void response.end(`${headers['x-cerise-client']} ${headers['x-cerise-url']}`),
  };
  await server.listen();
  onTestFinished(async () => {
    await server.close();
    rmSync(directory, { recursive: true });
  });
  return (path: string, headers: Record<string, string> = {}) =>
    new Promise<{ status?: number; body: string; retryAfter?: string }>((resolve, reject) => {
      const options = { host: '127.0.0.1', port, path, headers: { host: 'shop.example', ...headers } };
      get({ ...options, agent: false }, async (response) => {
        const retryAfter = response.headers['retry-after'];
        resolve({ status: response.statusCode, body: await text(response), retryAfter });
      }).on('error', reject);
    });
}

it.each([
  ['', '127.0.0.1 http://shop.example/'],
  ['192.0.2.0/24', '127.0.0.1 http://shop.example/'],
  ['1', '192.0.2.9 https://shop.example/'],
  ['127.0.0.1, 192.0.2.0/24', '203.0.113.7 https://shop.example/'],
])('believes forwarding headers only from the proxies "%s"', async (proxies, seen) => {
  const ask = await frontServer({ CERISE_TRUST_PROXY: proxies });
  const { body } = await ask('/', {
    'x-forwarded-for': '198.51.100.1, 203.0.113.7, 192.0.2.9',
    'x-forwarded-proto': 'https',
    'x-cerise-client': 'made up',
  });
  expect(body).toBe(seen);
});

it.each([
  ['203.0.113.7:51234', '203.0.113.7'],
  ['[2001:db8::1]:51234', '2001:db8::1'],
  ['2001:db8::1', '2001:db8::1'],
  ['unknown', '127.0.0.1'],
])('reads the forwarded address %s as %s', async (hop, address) => {
  const ask = await frontServer({ CERISE_TRUST_PROXY: '1' });
  expect((await ask('/', { 'x-forwarded-for': hop })).body).toBe(`${address} http://shop.example/`);
});

it('names a proxy setting that it cannot read', () => {
  expect(() => readEnvironment(packageDirectory, { CERISE_TRUST_PROXY: 'true' })).toThrow(/not "true"/);
});

it('answers only the allowed hosts, and the health check on any', async () => {
  const ask = await frontServer({ CERISE_ALLOWED_HOSTS: 'shop.example, *.shop.example' });
  const hosts = ['SHOP.example:8080', 'de.shop.example', 'myshop.example', 'shop.example.other.example'];
  const answers = await Promise.all(hosts.map((host) => ask('/', { host })));
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 421, 421]);
  expect((await ask('/health', { host: 'node1' })).status).toBe(200);
});

it('refuses an address past its rate, and neither others nor files', async () => {
  const ask = await frontServer({ CERISE_TRUST_PROXY: '1', CERISE_RATE_LIMIT: '2' });
  const busy = { 'x-forwarded-for': '203.0.113.7' };
  const answers = [await ask('/', busy), await ask('/', busy), await ask('/', busy)];
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 429]);
  expect(Number(answers[2]?.retryAfter)).toBeGreaterThan(0);
  expect((await ask('/media/note.txt', busy)).body).toBe('public');
  expect((await ask('/', { 'x-forwarded-for': '203.0.113.8' })).status).toBe(200);
});

it('counts afresh each minute, and never counts this machine', () => {
  const limit = new RateLimit(1);
  expect([0, 15_000, 60_000].map((now) => limit.secondsToWait('203.0.113.7', now))).toEqual([0, 45, 0]);
  expect([0, 1].map((now) => limit.secondsToWait('127.0.0.1', now))).toEqual([0, 0]);
});

it('reports an address that is past its rate once a minute', () => {
  const reported: string[] = [];
  const limit = new RateLimit(1, (address) => reported.push(address));
  for (const now of [0, 1, 2, 3, 60_000, 60_001]) limit.secondsToWait('203.0.113.7', now);
  expect(reported).toEqual(['203.0.113.7', '203.0.113.7']);
});

it('counts an IPv6 network as one address, however it is written', () => {
  const limit = new RateLimit(1);
  const addresses = ['2001:db8::1', '2001:0DB8:0:0:5:6:7:8', '2001:db8:0:1::1', '2001:db8::1:2:3:4:5'];
  expect(addresses.map((address) => limit.secondsToWait(address, 0))).toEqual([0, 60, 0, 60]);
});

it('serves no file from outside the media and static folders', async () => {
  const ask = await frontServer({});
  for (const root of ['/media/', '/static/']) {
    for (const path of [
      '../private.txt',
      '%2e%2e/private.txt',
      '..%2fprivate.txt',
      '..%5cprivate.txt',
      '%00',
    ]) {
      expect((await ask(root + path)).body).not.toBe('private');
    }
    expect((await ask(`${root}note.txt`)).body).toBe('public');
  }
});
