import { query, sql } from '#framework/db';
import type { Deps } from '#framework/di';
import Assets from '../Model/Assets';

const PICTURES_PER_RUN = 2_000;

/** Makes the metadata of pictures from imports and forms searchable, without slowing either down. */
export default class ReadNewPictures {
  static inject = { assets: Assets };
  constructor(private readonly deps: Deps<typeof ReadNewPictures>) {}

  async execute(): Promise<void> {
    const unread = await query<{ id: number }>(sql`
      SELECT id FROM media_picture p
      WHERE NOT EXISTS (SELECT FROM media_gallery_asset WHERE picture_id = p.id)
      ORDER BY id DESC LIMIT ${PICTURES_PER_RUN}`);
    await this.deps.assets.readNew(unread.map(({ id }) => id));
  }
}
