import { existsSync, linkSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { perApplication, settings } from '#framework/context';
import { randomToken } from './randomToken';

/** The current key, then the old ones. */
type Keys = [string, ...string[]];

function keyFile(): string {
  return join(settings().dataDirectory, 'secret.key');
}

/** Written beside the key file, so that nobody sees that half-written. */
function draftKeyFile(keys: readonly string[]): string {
  const draft = `${keyFile()}.${process.pid}`;
  mkdirSync(dirname(draft), { recursive: true });
  writeFileSync(draft, `${keys.join('\n')}\n`, { mode: 0o600, flush: true });
  return draft;
}

/** Of several processes that do this at once, one wins. */
function createKeyFile(): void {
  const draft = draftKeyFile([randomToken()]);
  try {
    linkSync(draft, keyFile());
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  } finally {
    rmSync(draft);
  }
}

function readKeys(): Keys {
  const configured = process.env['CERISE_SECRET_KEY'];
  if (configured) return [configured, ...(process.env['CERISE_OLD_SECRET_KEYS']?.match(/\S+/g) ?? [])];
  if (!existsSync(keyFile())) createKeyFile();
  const [current, ...old] = readFileSync(keyFile(), 'utf8').match(/\S+/g) ?? [];
  if (!current) throw new Error(`${keyFile()} is empty. Take it from a backup.`);
  return [current, ...old];
}

/** Kept outside the database, so that a leaked dump reveals no secret. */
export const masterKeys = perApplication(readKeys);

/** Puts a new key before the others in `secret.key`. @returns False where variables hold the keys. */
export function addMasterKey(): boolean {
  if (process.env['CERISE_SECRET_KEY']) return false;
  const keys = [randomToken(), ...readKeys()];
  renameSync(draftKeyFile(keys), keyFile());
  masterKeys().splice(0, Infinity, ...keys);
  return true;
}
