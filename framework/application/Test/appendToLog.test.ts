import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryDirectory } from '#testing/database';
import { appendToLog } from '../appendToLog';

test('a full log is set aside, and only the last five such files are kept', () => {
  const directory = temporaryDirectory();
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const folder = join(directory, 'log');
  for (const letter of 'abcdefghijklmno') appendToLog(join(folder, 'shop.log'), letter, 2);
  const contents = readdirSync(folder).map((name) => `${name} ${readFileSync(join(folder, name), 'utf8')}`);
  expect(contents).toEqual([
    'shop.log o',
    'shop.log.1 mn',
    'shop.log.2 kl',
    'shop.log.3 ij',
    'shop.log.4 gh',
    'shop.log.5 ef',
  ]);
});
