import type { Audit } from '#framework/audit';
import { identifier, query, sql, transaction, type Sql } from '#framework/db';
import { pool, type Deps } from '#framework/di';
import { ProductIndex } from '../../Api/ProductIndex';
import { inBatches } from '../ids';
import { ALL_GROUPS } from './indexRow';
import { lockIndex } from './indexTables';

/** Small, because saves wait for the index's lock while a batch is compared. */
const BATCH_SIZE = 200;

/** A stored row may still hold periods that have ended, so only today's prices are compared. */
const CURRENT_PRICES = sql`(
  SELECT product_id, store_id, customer_group.id, min_final, min_regular, max_final, max_regular
  FROM catalog_product_price_index JOIN customer_group ON customer_group_id IN (customer_group.id, ${ALL_GROUPS})
  WHERE valid_from <= now() AND now() < valid_to)`;

/** Carries the result out of a transaction, and rolls it back. */
class Compared extends Error {
  constructor(readonly findings: string[]) {
    super();
  }
}

/** Writes the index afresh, notes what changed, and undoes it. */
export default class IndexAudit implements Audit {
  static inject = {
    index: ProductIndex,
    /** The tables, each with a `product_id`, that a refresh of the index writes. */
    tables: pool<string>(),
  };
  constructor(private readonly deps: Deps<typeof IndexAudit>) {}

  readonly claim = 'Listings, prices and search agree with the catalog';
  readonly remedy = 'Let any queued rebuild finish, or run: bin/cerise indexer:reindex';

  async findings(): Promise<string[]> {
    const products = await query<{ id: number }>(sql`SELECT id FROM catalog_product ORDER BY id`);
    const ids = products.map(({ id }) => id);
    const findings: string[] = [];
    for (const batch of inBatches(ids, BATCH_SIZE)) {
      await transaction(async () => {
        throw new Compared(await this.compare(batch));
      }).catch((error: unknown) => {
        if (!(error instanceof Compared)) throw error;
        findings.push(...error.findings);
      });
    }
    return findings;
  }

  private async compare(ids: readonly number[]): Promise<string[]> {
    await lockIndex();
    const stored = await this.digests(ids);
    await this.deps.index.refresh(ids);
    const fresh = await this.digests(ids);
    const subjects = new Set([...stored.keys(), ...fresh.keys()]);
    return [...subjects]
      .filter((subject) => stored.get(subject) !== fresh.get(subject))
      .map((subject) => `${subject} is out of date.`);
  }

  /** A digest of each product's rows in each table, by the words that name them. */
  private async digests(ids: readonly number[]): Promise<Map<string, string>> {
    const sources = Object.values(this.deps.tables).map((table): [string, Sql] => [table, identifier(table)]);
    sources.push(['catalog_product_price_index', CURRENT_PRICES]);
    const digests = new Map<string, string>();
    for (const [table, source] of sources) {
      const rows = await query<{ sku: string; digest: string }>(sql`
        SELECT product.sku, md5(string_agg(content, '' ORDER BY content)) AS digest
        FROM ${source} entry JOIN catalog_product product ON product.id = entry.product_id,
          LATERAL (SELECT (to_jsonb(entry) - 'listing_hash')::text AS content) shown
        WHERE entry.product_id = ANY(${ids}) GROUP BY product.id`);
      for (const { sku, digest } of rows) digests.set(`${sku} in ${table}`, digest);
    }
    return digests;
  }
}
