import { query, sql } from '#framework/db';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';

/** A usage source for the media gallery, which may be disabled and so is not imported. */
export default class InstancePictures {
  async find(files: readonly string[]): Promise<Record<'file' | 'type' | 'label' | 'url', string>[]> {
    const rows = await query<{ file: string; id: number; label: string }>(
      sql`SELECT used.file, id, title AS label FROM widget_instance 
      JOIN unnest(${files}::text[]) used(file) ON strpos(parameters::text, used.file) > 0`,
    );
    return rows.map(({ id, ...use }) => ({
      ...use,
      type: __('Widget'),
      url: adminUrl('adminhtml/widget_instance/edit', { id }),
    }));
  }
}
