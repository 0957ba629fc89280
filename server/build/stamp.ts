import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFiles } from '../project/files';

function expand(paths: readonly string[]): string[] {
  return paths.filter(existsSync).flatMap((path) => {
    if (!statSync(path).isDirectory()) return [path];
    return listFiles(path)
      .filter((file) => !/(^|\/)Test\//.test(file))
      .map((file) => join(path, file));
  });
}

/** Changes whenever a file among the paths is saved, added or removed. It reads no content, so it is quick. */
export function fingerprintByTime(paths: readonly string[]): string {
  const hash = createHash('sha1');
  for (const file of expand(paths)) {
    const stats = statSync(file, { throwIfNoEntry: false });
    hash.update(`${file}:${stats?.size}:${stats?.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

/** For the inputs of slow steps, which should survive a fresh checkout of the same content. */
export function fingerprintByContent(paths: readonly string[]): string {
  const hash = createHash('sha1');
  for (const file of expand(paths)) hash.update(readFileSync(file));
  return hash.digest('hex');
}

/** Runs a build step unless its last success had the same fingerprint. */
export async function whenChanged(
  stampFile: string,
  fingerprint: string,
  step: () => Promise<void>,
): Promise<void> {
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === fingerprint) return;
  rmSync(stampFile, { force: true });
  await step();
  writeAtomically(stampFile, fingerprint);
}

/** Another process reading the file sees the old content or the new, never a part. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  const temporary = `${file}.${process.pid}.tmp`;
  writeFileSync(temporary, content);
  renameSync(temporary, file);
}
