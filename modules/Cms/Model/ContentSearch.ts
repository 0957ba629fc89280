import { escapeLike, identifier, query, sql } from '#framework/db';
import { argument, type Deps } from '#framework/di';
import { adminUrl } from '#framework/http';
import { __ } from '#framework/i18n';
import type { SearchHit, SearchProvider } from '#modules/Backend/Api/SearchProvider';

export default class ContentSearch implements SearchProvider {
  static inject = { kind: argument('page') };
  constructor(private readonly deps: Deps<typeof ContentSearch>) {}

  get resource(): string {
    return `Cerise_Cms::${this.deps.kind}`;
  }

  async search(text: string, limit: number): Promise<SearchHit[]> {
    const { kind } = this.deps;
    const pattern = `%${escapeLike(text)}%`;
    const rows = await query<{ id: number; title: string; description: string }>(sql`
      SELECT id, title, identifier AS description FROM ${identifier(`cms_${kind}`)}
      WHERE title ILIKE ${pattern} OR identifier ILIKE ${pattern} ORDER BY title, id LIMIT ${limit}`);
    return rows.map(({ id, ...hit }) => ({
      ...hit,
      type: kind === 'page' ? __('Page') : __('Block'),
      url: adminUrl(`cms/${kind}/edit`, { id }),
    }));
  }
}
