import { expirePageAt } from '#framework/cache';
import { currentStore } from '#framework/context';
import { joinSql, query, queryOne, sql, type Sql } from '#framework/db';
import { argument, pool, type Deps } from '#framework/di';
import { baseUrl } from '#framework/http';
import type { PublicPages } from '#modules/UrlRewrite/Api/PublicPages';

/** A rename or an edit purges no list, so a cached answer also ends by itself. */
const FRESH_FOR_MS = 3_600_000;

export interface Address {
  url: string;
  updatedAt?: Date;
}

function urlOf(path: string): string {
  return baseUrl() + path.split('/').map(encodeURIComponent).join('/');
}

/** The addresses of what the current store view shows. */
export default class Addresses {
  static inject = { sources: pool<PublicPages>(), partSize: argument(10_000) };
  constructor(private readonly deps: Deps<typeof Addresses>) {}

  async countParts(): Promise<number> {
    const row = await queryOne<{ total: number }>(
      sql`SELECT count(*) AS total FROM (${await this.select()}) page`,
    );
    return Math.max(1, Math.ceil((row?.total ?? 0) / this.deps.partSize));
  }

  /** Parts count from 1. The first starts with the home page. */
  async part(number: number): Promise<Address[]> {
    const { partSize } = this.deps;
    const rows = await query<{ path: string; updated_at: Date }>(sql`
      SELECT path, updated_at FROM (${await this.select()}) page
      ORDER BY rewrite_id LIMIT ${partSize} OFFSET ${(number - 1) * partSize}`);
    const pages = rows.map((row) => ({ url: urlOf(row.path), updatedAt: row.updated_at }));
    return number === 1 ? [{ url: baseUrl() }, ...pages] : pages;
  }

  /** The address of one entity, if this store view shows it. */
  async find(entityType: string, entityId: number): Promise<string | undefined> {
    const row = await queryOne<{ path: string }>(sql`
      SELECT path FROM (${await this.select()}) page WHERE entity_type = ${entityType} AND id = ${entityId}`);
    return row && urlOf(row.path);
  }

  private async select(): Promise<Sql> {
    expirePageAt(new Date(Date.now() + FRESH_FOR_MS));
    const selects = Object.entries(this.deps.sources).map(
      async ([entityType, source], index) => sql`
        ${index > 0 ? sql`UNION ALL` : sql``}
        SELECT rewrite.id AS rewrite_id, rewrite.request_path AS path, rewrite.entity_type, shown.id, shown.updated_at
        FROM (${await source.select()}) shown
        JOIN url_rewrite rewrite ON rewrite.entity_id = shown.id AND rewrite.entity_type = ${entityType}
        WHERE rewrite.store_id = ${currentStore().id} AND rewrite.redirect_type = 0`,
    );
    return joinSql(await Promise.all(selects), ' ');
  }
}
