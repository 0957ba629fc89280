import { readFile, realpath, stat } from 'node:fs/promises';
import { join, resolve, sep } from 'node:path';
import { UserError } from '#framework/error';
import { MAX_PICTURE_BYTES, type Pictures } from '#modules/Media/Api/Pictures';

const READERS = 4;

/** The pictures that one batch names. They are checked first, and stored only for products that are kept. */
export class PictureFolder {
  private readonly files = new Map<string, string | UserError>();
  private readonly unstored = new Map<string, string>();

  constructor(
    private readonly pictures: Pictures,
    private readonly directory: string,
  ) {}

  async check(names: readonly string[]): Promise<void> {
    // An export names the shop's own pictures.
    for (const { file } of await this.pictures.find(names)) this.files.set(file, file);
    const waiting = names.filter((name) => !this.files.has(name));
    const work = async (): Promise<void> => {
      for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
        try {
          const path = await this.locate(name);
          const { file } = await this.pictures.inspect(await readFile(path), name);
          this.files.set(name, file);
          this.unstored.set(file, path);
        } catch (error) {
          if (error instanceof UserError) this.files.set(name, error);
          else if ((error as NodeJS.ErrnoException).code !== 'EACCES') throw error;
          else this.files.set(name, new UserError('There is no permission to read "%1".', name));
        }
      }
    };
    await Promise.all(Array.from({ length: READERS }, work));
  }

  /** What the Media module calls a checked picture. @throws UserError */
  fileOf(name: string): string {
    const file = this.files.get(name);
    if (typeof file !== 'string') throw file ?? new Error(`"${name}" was not checked.`);
    return file;
  }

  async store(file: string): Promise<void> {
    const path = this.unstored.get(file);
    if (!path) return;
    this.unstored.delete(file);
    const stored = await this.pictures.store(await readFile(path), path);
    if (stored.file !== file) throw new UserError('"%1" changed during the import. Run it again.', path);
  }

  private async locate(name: string): Promise<string> {
    if (/^https?:\/\//i.test(name)) {
      throw new UserError(
        '"%1" is an address. Download it into the pictures folder, or use --skip-images.',
        name,
      );
    }
    const root = await realpath(this.directory).catch(() => resolve(this.directory));
    const path = await realpath(join(root, name.replaceAll('\\', '/'))).catch(() => '');
    const stats = path.startsWith(join(root, sep)) ? await stat(path) : undefined;
    if (!stats?.isFile()) {
      throw new UserError(
        'There is no picture "%1" in %2. Name the folder with --images, or use --skip-images.',
        name,
        root,
      );
    }
    if (stats.size > MAX_PICTURE_BYTES)
      throw new UserError('"%1" is larger than %2 MB.', name, MAX_PICTURE_BYTES / 2 ** 20);
    return path;
  }
}
