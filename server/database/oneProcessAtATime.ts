import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 100;
/** A holder writes its number at once. A full disk or a power cut leaves the file empty. */
const MAX_EMPTY_MS = 10_000;

/** Keeps two commands from creating, starting or stopping the same database at once. */
export async function oneProcessAtATime<T>(dataDirectory: string, work: () => Promise<T>): Promise<T> {
  const lockFile = join(dataDirectory, 'postgres.lock');
  mkdirSync(dataDirectory, { recursive: true });
  while (!tryLock(lockFile)) await sleep(POLL_MS);
  try {
    return await work();
  } finally {
    rmSync(lockFile, { force: true });
  }
}

function tryLock(lockFile: string): boolean {
  try {
    writeFileSync(lockFile, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  }
  try {
    const holder = Number(readFileSync(lockFile, 'utf8'));
    // In a restarted container, the dead holder may have had our own number.
    if (holder === process.pid) rmSync(lockFile);
    else if (holder > 0) process.kill(holder, 0);
    else if (Date.now() - statSync(lockFile).mtimeMs > MAX_EMPTY_MS) rmSync(lockFile);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') rmSync(lockFile, { force: true });
  }
  return false;
}
