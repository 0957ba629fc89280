import { query, sql } from '#framework/db';
import type { Option, OptionSource } from '#framework/layout';

export default class RateOptions implements OptionSource {
  toOptionArray(): Promise<Option[]> {
    return query(
      sql`SELECT id AS value, code || ' (' || trim_scale(rate) || '%)' AS label FROM tax_rate ORDER BY code`,
    );
  }
}
