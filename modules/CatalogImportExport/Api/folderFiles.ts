import { mkdir, readFile, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import { UserError } from '#framework/error';

/** A file that an import names. Nothing outside the folder is read. @throws UserError */
export async function readFolderFile(
  directory: string,
  name: string,
  maxBytes: number,
): Promise<Buffer | undefined> {
  const root = await realpath(directory).catch(() => resolve(directory));
  const path = await realpath(join(root, name.replaceAll('\\', '/'))).catch(() => '');
  const stats = path.startsWith(join(root, sep)) ? await stat(path) : undefined;
  if (!stats?.isFile()) return undefined;
  if (stats.size > maxBytes) throw new UserError('"%1" is larger than %2 MB.', name, maxBytes / 2 ** 20);
  return readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'EACCES' ? new UserError('There is no permission to read "%1".', name) : error;
  });
}

/** A file that an export names. @throws UserError */
export async function writeFolderFile(directory: string, name: string, bytes: Uint8Array): Promise<void> {
  const path = join(resolve(directory), name);
  if (!path.startsWith(join(resolve(directory), sep))) throw new UserError('"%1" is not a file name.', name);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, bytes);
}
