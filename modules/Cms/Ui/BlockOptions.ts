import { query, sql } from '#framework/db';
import type { Option, OptionSource } from '#framework/layout';

export default class BlockOptions implements OptionSource {
  toOptionArray(): Promise<Option[]> {
    return query<Option>(sql`SELECT id AS value, title AS label FROM cms_block ORDER BY title, id`);
  }
}
