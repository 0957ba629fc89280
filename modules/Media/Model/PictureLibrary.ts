import { afterCommit, db, execute, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import { NotFoundError } from '#framework/error';
import { MediaStorage } from '../Api/MediaStorage';
import { Pictures, type Picture } from '../Api/Pictures';
import { inspectPicture } from './imaging';
import { dimensionsOf, originalPath, PICTURE_WIDTHS, renditionPath } from './picturePaths';

export default class PictureLibrary extends Pictures {
  static inject = { storage: MediaStorage };
  constructor(private readonly deps: Deps<typeof PictureLibrary>) {
    super();
  }

  inspect(bytes: Uint8Array, name: string): Promise<Picture> {
    return inspectPicture(bytes, name);
  }

  async store(bytes: Uint8Array, name: string): Promise<Picture> {
    const { storage } = this.deps;
    const picture = await inspectPicture(bytes, name.replace(/^.*[/\\]|\p{Cc}/gu, ''));
    const path = originalPath(picture.file);
    if (!(await storage.exists(path))) await storage.write(path, bytes);
    await execute(sql`
      INSERT INTO media_picture (file, name, mime_type, size, width, height)
      VALUES (${picture.file}, ${picture.name}, ${picture.mimeType}, ${picture.size}, ${picture.width}, ${picture.height})
      ON CONFLICT (file) DO NOTHING`);
    return picture;
  }

  async find(files: readonly string[]): Promise<Picture[]> {
    return db().mediaPicture.findMany({
      where: { file: { in: [...files] } },
      omit: { id: true, createdAt: true },
    });
  }

  async readOriginal(file: string): Promise<Buffer> {
    const bytes = dimensionsOf(file) && (await this.deps.storage.read(originalPath(file)));
    if (!bytes) throw new NotFoundError('There is no picture "%1".', file);
    return bytes;
  }

  async replaceOriginal(file: string, bytes: Uint8Array): Promise<void> {
    const { count } = await db().mediaPicture.updateMany({ where: { file }, data: { size: bytes.length } });
    if (count === 0) throw new NotFoundError('There is no picture "%1".', file);
    await this.deps.storage.write(originalPath(file), bytes);
  }

  async delete(file: string): Promise<void> {
    const { count } = await db().mediaPicture.deleteMany({ where: { file } });
    if (count === 0) return;
    const renditions = [...PICTURE_WIDTHS, 'full' as const].map((rendition) =>
      renditionPath(file, rendition),
    );
    await afterCommit(async () => {
      for (const path of [originalPath(file), ...renditions]) await this.deps.storage.delete(path);
    });
  }
}
