import { query, sql } from '#framework/db';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import { joinMentions, type PictureUse, type UsageSource } from '../../Api/UsageSource';

export default class Settings implements UsageSource {
  async find(files: readonly string[]): Promise<PictureUse[]> {
    const rows = await query<{ file: string; path: string }>(
      sql`SELECT DISTINCT used.file, c.path FROM core_config_data c ${joinMentions(sql`c.value`, files)}`,
    );
    return rows.map(({ file, path }) => ({
      file,
      type: __('Setting'),
      label: path,
      url: adminUrl('adminhtml/system_config/edit', { section: path.split('/')[0] }),
    }));
  }
}
