import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import BucketStorage from '../Model/BucketStorage';

const objects = new Map<string, Buffer>();

/** The four object calls of S3's REST API, for one bucket and one access key. */
const standIn = createServer(async (request, response) => {
  const refuse = (status: number, code: string) =>
    response.writeHead(status).end(`<Error><Code>${code}</Code><Message>${code}</Message></Error>`);
  const [, bucket, ...key] = decodeURIComponent(request.url?.split('?')[0] ?? '').split('/');
  const path = key.join('/');
  const body = await buffer(request);
  if (!request.headers.authorization?.includes('Credential=shop-key/')) return refuse(403, 'AccessDenied');
  if (bucket !== 'shop') return refuse(404, 'NoSuchBucket');
  if (request.method === 'PUT') objects.set(path, body);
  else if (request.method === 'DELETE') objects.delete(path);
  else if (!objects.has(path)) return refuse(404, 'NoSuchKey');
  response.end(request.method === 'GET' ? objects.get(path) : undefined);
});

beforeAll(async () => {
  await once(standIn.listen(0, '127.0.0.1'), 'listening');
  vi.stubEnv('CERISE_S3_ENDPOINT', `http://127.0.0.1:${(standIn.address() as AddressInfo).port}`);
  vi.stubEnv('CERISE_S3_BUCKET', 'shop');
  vi.stubEnv('CERISE_S3_ACCESS_KEY', 'shop-key');
  vi.stubEnv('CERISE_S3_SECRET_KEY', 'secret');
});

afterAll(() => {
  vi.unstubAllEnvs();
  standIn.close().closeAllConnections();
});

it('writes, reads and deletes a file, and tells a missing one from a failure', async () => {
  const storage = new BucketStorage();
  const path = '.originals/été 1.jpg';
  const bytes = Buffer.from([0, 255, 13, 10]);
  expect([await storage.exists(path), await storage.read(path)]).toEqual([false, undefined]);

  await storage.write(path, bytes);
  expect(objects.get(path)).toEqual(bytes);
  expect([await storage.exists(path), await storage.read(path)]).toEqual([true, bytes]);
  await storage.delete(path);
  expect(objects.size).toBe(0);

  vi.stubEnv('CERISE_S3_BUCKET', 'misspelt');
  await expect(new BucketStorage().read(path)).rejects.toThrow('NoSuchBucket');
});

it('names a setting that is missing', () => {
  vi.stubEnv('CERISE_S3_SECRET_KEY', '');
  expect(() => new BucketStorage()).toThrow('CERISE_S3_SECRET_KEY must be set');
});
