import { query, sql } from '#framework/db';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';

/** A usage source for the media gallery, which may be disabled and so is not imported. */
export default class ContentPictures {
  async find(files: readonly string[]): Promise<Record<'file' | 'type' | 'label' | 'url', string>[]> {
    const mentions = sql`JOIN unnest(${files}::text[]) used(file) ON strpos(content, used.file) > 0`;
    const rows = await query<{ file: string; kind: string; id: number; label: string }>(sql`
      SELECT used.file, 'page' AS kind, id, title AS label FROM cms_page ${mentions}
      UNION ALL SELECT used.file, 'block', id, title FROM cms_block ${mentions}`);
    return rows.map(({ kind, id, ...use }) => ({
      ...use,
      type: kind === 'page' ? __('Page') : __('Block'),
      url: adminUrl(`cms/${kind}/edit`, { id }),
    }));
  }
}
