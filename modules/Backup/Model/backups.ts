import { existsSync } from 'node:fs';
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { settings } from '#framework/context';
import { withAdvisoryLock } from '#framework/db';
import { UserError } from '#framework/error';
import { packArchive, putFilesInPlace, unpackArchive } from './archive';
import { dumpDatabase } from './dumpDatabase';
import { loadDatabase } from './loadDatabase';
import { readManifest, SNAPSHOT, type Manifest } from './manifest';

async function inScratchFolder<T>(name: string, work: (directory: string) => Promise<T>): Promise<T> {
  const directory = join(settings().dataDirectory, name);
  return withAdvisoryLock(`cerise:backup:${name}`, async () => {
    await rm(directory, { recursive: true, force: true });
    await mkdir(directory, { recursive: true, mode: 0o700 });
    try {
      return await work(directory);
    } finally {
      await rm(directory, { recursive: true, force: true });
    }
  });
}

/** A new file's path in the data folder's `backups/`. */
export function backupPath(label: string): string {
  const time = new Date().toISOString().replaceAll(':', '');
  return join(settings().dataDirectory, 'backups', `${label}-${time}.tar.gz`);
}

export async function createBackup(file: string): Promise<Manifest> {
  if (existsSync(file)) throw new UserError('%1 already exists. Choose another name.', file);
  return inScratchFolder(SNAPSHOT, async (directory) => {
    const manifest = await dumpDatabase(directory);
    await packArchive(file);
    return manifest;
  });
}

/** Replaces the shop with a backup. What it replaces is first backed up to `fallback`. */
export function restoreBackup(file: string, fallback: string): Promise<Manifest> {
  return inScratchFolder('.restoring', async (directory) => {
    await unpackArchive(file, directory);
    const snapshot = join(directory, SNAPSHOT);
    const manifest = await readManifest(snapshot);
    await createBackup(fallback);
    await loadDatabase(manifest, snapshot);
    await putFilesInPlace(directory, join(directory, 'replaced'));
    return manifest;
  });
}
