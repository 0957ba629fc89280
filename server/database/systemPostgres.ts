import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';

/** A data folder opens only in the major version that made it, so every build that Cerise runs has this one. */
const MAJOR_VERSION = 18;
const DEBIAN_BIN = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;
/** From the installation's folder: conda's and a source build's, Homebrew's, Fedora's, and Debian's. */
const EXTENSION_FOLDERS = [
  'share/extension',
  'share/postgresql/extension',
  'share/pgsql/extension',
  `../../../share/postgresql/${MAJOR_VERSION}/extension`,
];

function isSuitable(folder: string): boolean {
  const hasExtensions = EXTENSION_FOLDERS.some((path) => existsSync(join(folder, path, 'pg_trgm.control')));
  if (!hasExtensions) return false;
  const { stdout } = spawnSync(join(folder, 'bin/postgres'), ['--version'], { encoding: 'utf8' });
  return (stdout ?? '').includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
}

/** The folders of this machine's own PostgreSQL installations that Cerise can run, in the order of `PATH`. */
export function systemPostgresFolders(path = process.env['PATH'] ?? ''): string[] {
  return [...path.split(delimiter), DEBIAN_BIN]
    .map((directory) => join(directory, 'postgres'))
    .filter((program) => existsSync(program))
    .map((program) => dirname(dirname(realpathSync(program))))
    .filter(isSuitable);
}
