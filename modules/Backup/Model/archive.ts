import { existsSync } from 'node:fs';
import { mkdir, open, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { settings } from '#framework/context';
import { UserError } from '#framework/error';
import { SNAPSHOT } from './manifest';

/** What a backup takes from the data folder. */
const KEPT = ['secret.key', 'media'];
const REMADE_ON_DEMAND = 'media/cache';

/** Packs the snapshot, the key and the media. The file appears whole or not at all. */
export async function packArchive(file: string): Promise<void> {
  const { dataDirectory } = settings();
  const { create } = await import('tar');
  const draft = `${file}.partial`;
  const entries = [SNAPSHOT, ...KEPT].filter((entry) => existsSync(join(dataDirectory, entry)));
  await mkdir(dirname(file), { recursive: true });
  try {
    const filter = (path: string): boolean => path !== REMADE_ON_DEMAND;
    const options = { file: draft, cwd: dataDirectory, mode: 0o600, portable: true, follow: true, filter };
    await create({ ...options, gzip: { level: 3 } }, entries);
    const written = await open(draft, 'r+');
    await written.sync().finally(() => written.close());
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}

/** It extracts synchronously, so that nothing is still being written after a failure. */
export async function unpackArchive(file: string, directory: string): Promise<void> {
  const { extract } = await import('tar');
  if (!existsSync(file)) throw new UserError('There is no file %1.', file);
  try {
    extract({
      file,
      sync: true,
      cwd: directory,
      strict: true,
      preserveOwner: false,
      filter: (_path, entry) => 'type' in entry && entry.type !== 'SymbolicLink',
    });
  } catch (error) {
    throw new UserError('%1 is damaged, or is not a backup: %2', file, (error as Error).message);
  }
}

/** Moves an unpacked archive's files into the data folder, and what was there into `aside`. */
export async function putFilesInPlace(unpacked: string, aside: string): Promise<void> {
  const { dataDirectory } = settings();
  for (const entry of KEPT) {
    const place = join(dataDirectory, entry);
    if (existsSync(place)) {
      await mkdir(aside, { recursive: true });
      await rename(place, join(aside, entry));
    }
    if (existsSync(join(unpacked, entry))) await rename(join(unpacked, entry), place);
  }
}
