import { existsSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { temporaryDirectory } from '#testing/database';
import { oneProcessAtATime } from '../oneProcessAtATime';

const directory = temporaryDirectory();
afterAll(() => rmSync(directory, { recursive: true }));

it('takes over the empty lock file that a full disk or a power cut has left', async () => {
  const lockFile = join(directory, 'postgres.lock');
  writeFileSync(lockFile, '');
  utimesSync(lockFile, 0, 0);
  expect(await oneProcessAtATime(directory, async () => 'done')).toBe('done');
  expect(existsSync(lockFile)).toBe(false);
});
