import { db, query, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { ConflictError, NotFoundError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { noteChange } from '#modules/Backend/Api/changes';
import { Pictures, type Picture } from '#modules/Media/Api/Pictures';
import { Metadata, tidyMetadata, type PictureMetadata } from '#modules/MediaMetadata/Api/Metadata';
import { requireFolder } from './folders';
import WhereUsed from './WhereUsed';

export interface Asset extends Picture, PictureMetadata {
  id: number;
  folderId: number | null;
  version: number;
}

/** Stored pictures together with their folder and metadata. An asset's id is its picture's. */
export default class Assets {
  static inject = { pictures: Pictures, metadata: Metadata, whereUsed: WhereUsed };
  constructor(private readonly deps: Deps<typeof Assets>) {}

  async get(id: number): Promise<Asset> {
    await this.readNew([id]);
    const picture = await db().mediaPicture.findUnique({ where: { id } });
    const asset = await db().mediaGalleryAsset.findUnique({
      where: { pictureId: id },
      omit: { pictureId: true },
    });
    if (!picture || !asset) throw new NotFoundError('This picture no longer exists.');
    return { ...picture, ...asset };
  }

  /** Reads the metadata of those among these pictures that the gallery has not seen yet. */
  async readNew(ids: readonly number[]): Promise<void> {
    const pictures = await query<{ id: number; file: string }>(sql`
      SELECT id, file FROM media_picture p
      WHERE id = ANY(${[...ids]}) AND NOT EXISTS (SELECT FROM media_gallery_asset WHERE picture_id = p.id)`);
    for (const { id, file } of pictures) {
      const { title, description, keywords } = await this.metadataOf(file);
      await query(sql`
        INSERT INTO media_gallery_asset (picture_id, title, description, keywords)
        SELECT id, ${title}, ${description}, ${keywords}::text[] FROM media_picture WHERE id = ${id} FOR KEY SHARE
        ON CONFLICT DO NOTHING`);
    }
  }

  /** A picture that the shop already has stays in its folder, if it is in one. */
  add(bytes: Uint8Array, name: string, folderId?: number): Promise<{ asset: Asset; isNew: boolean }> {
    const { pictures } = this.deps;
    return transaction(async () => {
      await requireFolder(folderId);
      const known = await pictures.find([(await pictures.inspect(bytes, name)).file]);
      const { file } = await pictures.store(bytes, name);
      const { id } = await db().mediaPicture.findUniqueOrThrow({ where: { file } });
      const asset = await this.get(id);
      if (asset.folderId === null) await this.move([id], folderId);
      return { asset, isNew: known.length === 0 };
    });
  }

  async move(ids: number[], folderId?: number): Promise<void> {
    await requireFolder(folderId);
    await this.readNew(ids);
    await db().mediaGalleryAsset.updateMany({
      where: { pictureId: { in: ids } },
      data: { folderId: folderId ?? null },
    });
  }

  /** Gives a warning if the text could be kept only in the database. */
  edit(id: number, version: number, input: PictureMetadata): Promise<string | undefined> {
    const metadata = tidyMetadata(input);
    return transaction(async () => {
      const before = await this.get(id);
      // The row stays locked while the file is written, so the two cannot end up with different edits.
      const { count } = await db().mediaGalleryAsset.updateMany({
        where: { pictureId: id, version },
        data: { ...metadata, version: version + 1 },
      });
      if (count === 0) {
        throw new ConflictError('Somebody else changed this picture. Open it again to see their changes.');
      }
      await noteChange({
        entity: 'picture',
        id,
        label: before.name,
        before: tidyMetadata(before),
        after: metadata,
      });
      return this.writeToFile(before.file, metadata);
    });
  }

  /** @throws UserError if any of them is in use. */
  async delete(ids: number[]): Promise<void> {
    const pictures = await db().mediaPicture.findMany({ where: { id: { in: ids } } });
    const [use] = await this.deps.whereUsed.find(pictures.map(({ file }) => file));
    if (use) {
      const name = pictures.find(({ file }) => file === use.file)?.name ?? use.file;
      throw new UserError('"%1" is in use, so it was kept (%2: %3).', name, use.type, use.label);
    }
    for (const { file } of pictures) await this.deps.pictures.delete(file);
  }

  private async metadataOf(file: string): Promise<PictureMetadata> {
    try {
      return this.deps.metadata.read(await this.deps.pictures.readOriginal(file));
    } catch (error) {
      if (error instanceof NotFoundError) return tidyMetadata({});
      throw error;
    }
  }

  private async writeToFile(file: string, metadata: PictureMetadata): Promise<string | undefined> {
    const { pictures } = this.deps;
    try {
      await pictures.replaceOriginal(
        file,
        this.deps.metadata.write(await pictures.readOriginal(file), metadata),
      );
      return undefined;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return __('Saved in the gallery, but not in the file. %1', error.message);
    }
  }
}
