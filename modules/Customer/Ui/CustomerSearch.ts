import { escapeLike, query, sql } from '#framework/db';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { SearchHit, SearchProvider } from '#modules/Backend/Api/SearchProvider';

export default class CustomerSearch implements SearchProvider {
  readonly resource = 'Cerise_Customer::manage';

  async search(text: string, limit: number): Promise<SearchHit[]> {
    const patterns = text.split(/\s+/).map((word) => `%${escapeLike(word)}%`);
    const rows = await query<{ id: number; name: string; email: string }>(sql`
      SELECT id, firstname || ' ' || lastname AS name, email FROM customer
      WHERE concat_ws(' ', firstname, lastname, email) ILIKE ALL (${patterns}::text[])
      ORDER BY id DESC LIMIT ${limit}`);
    return rows.map(({ id, name, email }) => ({
      type: __('Customer'),
      title: name,
      description: email,
      url: adminUrl('customer/index/edit', { id }),
    }));
  }
}
