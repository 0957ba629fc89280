import { randomUUID } from 'node:crypto';
import { mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { settings } from '#framework/context';
import { MediaStorage } from '../Api/MediaStorage';

function locate(path: string): string {
  const root = join(settings().dataDirectory, 'media');
  const file = join(root, path);
  if (!file.startsWith(root + sep)) throw new Error(`"${path}" is outside the media folder.`);
  return file;
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code !== 'ENOENT') throw error;
}

export default class DiskStorage extends MediaStorage {
  async read(path: string): Promise<Buffer | undefined> {
    return readFile(locate(path)).catch(ignoreMissing);
  }

  async exists(path: string): Promise<boolean> {
    return (await stat(locate(path)).catch(ignoreMissing)) !== undefined;
  }

  async write(path: string, bytes: Uint8Array): Promise<void> {
    const file = locate(path);
    const temporary = join(dirname(file), `.${randomUUID()}`);
    await mkdir(dirname(file), { recursive: true });
    try {
      await writeFile(temporary, bytes);
      await rename(temporary, file);
    } catch (error) {
      await rm(temporary, { force: true });
      throw error;
    }
  }

  async delete(path: string): Promise<void> {
    await rm(locate(path), { force: true });
  }
}
