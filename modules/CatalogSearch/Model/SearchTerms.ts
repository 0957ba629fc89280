import { currentStore } from '#framework/context';
import { execute, sql } from '#framework/db';
import { argument, type Deps } from '#framework/di';
import type { SearchResult } from '../Api/Search';

/** What shoppers searched for. */
export default class SearchTerms {
  static inject = {
    /** Anybody can add terms, so only this many are kept. */
    limit: argument(100_000),
  };
  constructor(private readonly deps: Deps<typeof SearchTerms>) {}

  async count({ text, correctedText, totalCount }: SearchResult): Promise<void> {
    await execute(sql`
      WITH known AS (
        UPDATE search_query SET popularity = popularity + 1, num_results = ${totalCount},
          corrected_text = ${correctedText ?? null}, updated_at = now()
        WHERE store_id = ${currentStore().id} AND query_text = ${text.toLowerCase()} RETURNING id
      )
      INSERT INTO search_query (store_id, query_text, corrected_text, num_results)
      SELECT ${currentStore().id}, ${text.toLowerCase()}, ${correctedText ?? null}, ${totalCount}
      WHERE NOT EXISTS (SELECT FROM known)
      ON CONFLICT (store_id, query_text) DO UPDATE SET popularity = search_query.popularity + 1`);
  }

  async prune(): Promise<void> {
    await execute(sql`
      DELETE FROM search_query WHERE id IN (
        SELECT id FROM search_query ORDER BY popularity > 1 DESC, updated_at DESC OFFSET ${this.deps.limit})`);
  }
}
