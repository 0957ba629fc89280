import { sql, type Sql } from '#framework/db';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import type { Row } from '#modules/Ui/Api/DataProvider';
import { SqlListingProvider, type ListingSource } from '#modules/Ui/Api/SqlListingProvider';
import { folderParam } from '../Model/folderParam';

const THUMBNAIL_WIDTH = 320;

export default class PictureListing extends SqlListingProvider {
  protected source(): ListingSource {
    return {
      from: sql`media_picture p LEFT JOIN media_gallery_asset a ON a.picture_id = p.id`,
      where: this.inFolder(),
      fields: {
        id: { expression: sql`p.id`, type: 'number' },
        file: { expression: sql`p.file` },
        name: { expression: sql`p.name`, searchable: true },
        type: { expression: sql`p.mime_type` },
        size: { expression: sql`p.size`, type: 'number' },
        width: { expression: sql`p.width`, type: 'number' },
        height: { expression: sql`p.height`, type: 'number' },
        created_at: { expression: sql`p.created_at`, type: 'date' },
        title: { expression: sql`a.title`, searchable: true },
        description: { expression: sql`a.description`, searchable: true },
        keywords: { expression: sql`array_to_string(a.keywords, ', ')`, searchable: true },
      },
    };
  }

  protected override complete(rows: Row[]): Row[] {
    return rows.map((row) => {
      const file = String(row['file']);
      return { ...row, url: pictureUrl(file), thumbnail: pictureUrl(file, THUMBNAIL_WIDTH) };
    });
  }

  private inFolder(): Sql {
    const { folder } = this.params;
    if (!folder) return sql`TRUE`;
    const id = folderParam(folder);
    return id === undefined ? sql`a.folder_id IS NULL` : sql`a.folder_id = ${id}`;
  }
}
