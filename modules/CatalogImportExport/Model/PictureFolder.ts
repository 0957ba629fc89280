import { UserError } from '#framework/error';
import { MAX_PICTURE_BYTES, type Pictures } from '#modules/Media/Api/Pictures';
import { readFolderFile } from '../Api/folderFiles';
import type { RemotePictures } from './RemotePictures';

const READERS = 4;

/** The pictures that one batch names. They are checked first, and stored only for products that are kept. */
export class PictureFolder {
  private readonly files = new Map<string, string | UserError>();
  private readonly unstored = new Map<string, string>();

  constructor(
    private readonly pictures: Pictures,
    private readonly directory: string,
    private readonly remote: RemotePictures,
  ) {}

  async check(names: readonly string[]): Promise<void> {
    // An export names the shop's own pictures.
    for (const { file } of await this.pictures.find(names)) this.files.set(file, file);
    const waiting = names.filter((name) => !this.files.has(name));
    const work = async (): Promise<void> => {
      for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
        try {
          const { file } = await this.pictures.inspect(await this.read(name), name);
          this.files.set(name, file);
          this.unstored.set(file, name);
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          this.files.set(name, error);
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
    const name = this.unstored.get(file);
    if (!name) return;
    this.unstored.delete(file);
    const stored = await this.pictures.store(await this.read(name), name.replace(/\?.*/, ''));
    if (stored.file !== file) throw new UserError('"%1" changed during the import. Run it again.', name);
  }

  private async read(name: string): Promise<Uint8Array> {
    if (/^https?:\/\//i.test(name)) return this.remote.read(name);
    const bytes = await readFolderFile(this.directory, name, MAX_PICTURE_BYTES);
    if (bytes) return bytes;
    throw new UserError(
      'There is no picture "%1" in %2. Name the folder with --images, or use --skip-images.',
      name,
      this.directory,
    );
  }
}
