import { query, sql } from '#framework/db';
import { __ } from '#framework/i18n';
import { joinMentions, type PictureUse, type UsageSource } from '../../Api/UsageSource';

export default class Swatches implements UsageSource {
  async find(files: readonly string[]): Promise<PictureUse[]> {
    const rows = await query<{ file: string; label: string }>(sql`
      SELECT used.file, a.label || ': ' || o.label AS label
      FROM eav_attribute_option o
      JOIN eav_attribute a ON a.id = o.attribute_id
      ${joinMentions(sql`o.swatch`, files)}`);
    return rows.map((row) => ({ ...row, type: __('Swatch') }));
  }
}
