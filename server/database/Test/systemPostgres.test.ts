import { chmodSync, realpathSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createProject } from '#testing/server';
import { systemPostgresFolders } from '../systemPostgres';

const program = (version) => `#!/bin/sh\necho "postgres (PostgreSQL) ${version}"\n`;

test('only an installation of the right major version that has the extensions is used', () => {
  const root = realpathSync(
    createProject({
      'older/bin/postgres': program('15.18'),
      'older/share/extension/pg_trgm.control': '',
      'bare/bin/postgres': program('18.1'),
      'whole/bin/postgres': program('18.6'),
      'whole/share/extension/pg_trgm.control': '',
    }),
  );
  onTestFinished(() => rmSync(root, { recursive: true }));
  const bins = ['older', 'bare', 'whole'].map((name) => join(root, name, 'bin'));
  for (const bin of bins) chmodSync(join(bin, 'postgres'), 0o755);

  const found = systemPostgresFolders([join(root, 'missing'), ...bins].join(delimiter));
  expect(found.filter((folder) => folder.startsWith(root))).toEqual([join(root, 'whole')]);
});
