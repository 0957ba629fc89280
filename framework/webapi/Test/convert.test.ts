import { afterAll, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { parseWire } from '#framework/webapi';

afterAll(() => vi.unstubAllEnvs());

it.each([
  '2030-05-28 17:00:00',
  '2030-05-28T17:00:00',
  '2030-05-28 17:00',
  '2030-05-28T17:00:00.000',
  '2030-05-28T19:00:00+02:00',
])('reads %s as the same moment on a server outside UTC', (text) => {
  vi.stubEnv('TZ', 'Asia/Tokyo');
  expect(parseWire(z.date(), text).toISOString()).toBe('2030-05-28T17:00:00.000Z');
});
