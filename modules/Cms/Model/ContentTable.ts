import { purge, tagPage } from '#framework/cache';
import { batchLoader, currentStore } from '#framework/context';
import { execute, identifier, joinSql, query, queryOne, sql, transaction, type Sql } from '#framework/db';
import { Injectable } from '#framework/di';
import { FieldError, NotFoundError } from '#framework/error';
import { dispatch } from '#framework/event';
import { criteriaSql, type SearchCriteria, type SearchFields, type SearchResults } from '#framework/webapi';
import { toUrlKey } from '#modules/UrlRewrite/Api/urlKey';
import { ALL_STORES, checkedStoreIds, isShownIn } from '#modules/Widget/Api/storeViews';
import type { ContentInput, ContentRecord, ContentRepository } from '../Api/ContentRepository';

const KEY =
  /^(?=.{1,200}$)[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_.-]*(\/[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_.-]*)*$/u;

export const COMMON_FIELDS = ['identifier', 'title', 'content', 'isActive', 'storeIds'] as const;

export const COMMON_SEARCH_FIELDS: SearchFields = {
  id: { expression: sql`id`, type: 'number' },
  identifier: { expression: sql`identifier` },
  title: { expression: sql`title` },
  content: { expression: sql`content` },
  is_active: { expression: sql`is_active::int`, type: 'number' },
  creation_time: { expression: sql`created_at`, type: 'date' },
  update_time: { expression: sql`updated_at`, type: 'date' },
};

/** Of the records that share an identifier in a store view, the first in this order is the one it shows. */
export const PRECEDENCE = sql`is_active DESC, 0 = ANY(store_ids)`;

function columnOf(field: string): Sql {
  return identifier(field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`));
}

/** The storage that pages and blocks share. */
export abstract class ContentTable<Item extends ContentRecord>
  extends Injectable
  implements ContentRepository<Item>
{
  /** Also the start of its cache tags and of its events' names. */
  protected abstract readonly table: string;
  protected abstract readonly fields: readonly (keyof ContentInput<Item> & string)[];
  protected abstract readonly searchFields: SearchFields;

  /** Runs in the write's transaction, and may refuse it. A new record has no `before`, a deleted one no `after`. */
  protected abstract afterWrite(before: Item | undefined, after: Item | undefined): Promise<void>;

  private readonly loadShown = batchLoader(async (keys: string[]) => {
    const ids = keys.filter((key) => /^\d{1,9}$/.test(key));
    const rows = await query<Item>(sql`
      SELECT ${this.columns} FROM ${identifier(this.table)}
      WHERE is_active AND ${isShownIn(currentStore().id)} AND (identifier = ANY(${keys}) OR id = ANY(${ids}::int[]))
      ORDER BY ${PRECEDENCE}`);
    const find = (key: string): Item | undefined =>
      rows.find((row) => row.identifier === key || String(row.id) === key);
    return new Map(keys.map((key) => [key, find(key)]));
  });

  async get(id: number): Promise<Item> {
    const row = await queryOne<Item>(
      sql`SELECT ${this.columns} FROM ${identifier(this.table)} WHERE id = ${id}`,
    );
    if (!row) throw new NotFoundError('There is no record with the ID %1.', id);
    return row;
  }

  async findShown(key: string | number): Promise<Item | undefined> {
    const text = String(key).toLowerCase();
    if (!KEY.test(text)) return undefined;
    tagPage([this.tagOf(text)]);
    return this.loadShown(text);
  }

  async getList(searchCriteria: SearchCriteria): Promise<SearchResults<Item>> {
    const table = identifier(this.table);
    const filters: SearchFields = {
      ...this.searchFields,
      store_id: { expression: sql`store_id`, type: 'number' },
    };
    const { where } = criteriaSql({ filterGroups: searchCriteria.filterGroups }, filters, sql`id`);
    const { orderBy, limit } = criteriaSql(
      { ...searchCriteria, filterGroups: [] },
      this.searchFields,
      sql`id`,
    );
    const stores = sql`CASE WHEN 0 = ANY(store_ids) THEN 0 || ARRAY(SELECT store.id FROM store) ELSE store_ids END`;
    const matching = sql`FROM ${table} WHERE id IN (
      SELECT id FROM ${table} LEFT JOIN unnest(${stores}) AS store_id ON TRUE WHERE ${where})`;

    const items = await query<Item>(sql`SELECT ${this.columns} ${matching} ORDER BY ${orderBy} ${limit}`);
    const total = await queryOne<{ count: number }>(sql`SELECT count(*) ${matching}`);
    return { items, searchCriteria, totalCount: total?.count ?? 0 };
  }

  save(input: ContentInput<Item>): Promise<Item> {
    return this.inTurn(async () => {
      const before = input.id === undefined ? undefined : await this.get(input.id);
      const after = await this.write({ ...input, ...(await this.checkedNames(input, before)) }, before);
      await this.finish(before, after);
      await dispatch(`${this.table}_save_after`, { object: after, before });
      return after;
    });
  }

  delete(id: number): Promise<void> {
    return this.inTurn(async () => {
      const before = await this.get(id);
      await execute(sql`DELETE FROM ${identifier(this.table)} WHERE id = ${id}`);
      await this.finish(before, undefined);
      await dispatch(`${this.table}_delete_after`, { object: before });
    });
  }

  private get columns(): Sql {
    const fields = ['id', ...this.fields, 'createdAt', 'updatedAt'];
    return joinSql(fields.map((field) => sql`${columnOf(field)} AS ${identifier(field)}`));
  }

  private tagOf(key: string | number): string {
    return `${this.table}_${encodeURIComponent(key)}`;
  }

  /** No constraint can say that two lists of store views do not overlap, so writers take turns. */
  protected inTurn<T>(work: () => Promise<T>): Promise<T> {
    return transaction(async () => {
      await execute(sql`SELECT pg_advisory_xact_lock(hashtext(${this.table}))`);
      return work();
    });
  }

  private async checkedNames(
    input: ContentInput<ContentRecord>,
    before: Item | undefined,
  ): Promise<Pick<ContentRecord, 'title' | 'identifier' | 'storeIds'>> {
    const title = (input.title ?? before?.title ?? '').trim();
    if (title === '') throw new FieldError('title', 'A title is required.');

    const key = (input.identifier ?? before?.identifier ?? '').trim().toLowerCase() || toUrlKey(title);
    if (!KEY.test(key) || /^\d+$/.test(key)) {
      throw new FieldError(
        'identifier',
        'Use letters, digits and hyphens, such as about-us, and not digits alone.',
      );
    }

    const storeIds = await checkedStoreIds(input.storeIds ?? before?.storeIds ?? [ALL_STORES]);
    const rival = await queryOne<{ title: string }>(sql`
      SELECT title FROM ${identifier(this.table)}
      WHERE identifier = ${key} AND store_ids && ${storeIds}::int[] AND id <> ${before?.id ?? 0}`);
    if (rival) {
      throw new FieldError('identifier', '"%1" already uses "%2" in this store view.', rival.title, key);
    }
    return { title, identifier: key, storeIds };
  }

  private async write(values: ContentInput<Item>, before: Item | undefined): Promise<Item> {
    const table = identifier(this.table);
    const given = this.fields.filter((field) => values[field] !== undefined);
    const names = joinSql(given.map(columnOf));
    const row = joinSql(given.map((field) => sql`${values[field]}`));
    const statement = before
      ? sql`UPDATE ${table} SET (${names}, updated_at) = (${row}, now()) WHERE id = ${before.id}`
      : sql`INSERT INTO ${table} (${names}) VALUES (${row})`;
    return (await queryOne<Item>(sql`${statement} RETURNING ${this.columns}`)) as Item;
  }

  private async finish(before: Item | undefined, after: Item | undefined): Promise<void> {
    await this.afterWrite(before, after);
    const keys = [before, after].flatMap((item) => (item ? [item.id, item.identifier] : []));
    await purge(keys.map((key) => this.tagOf(key)));
  }
}
