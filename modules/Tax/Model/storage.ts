import { purge } from '#framework/cache';
import { execute, query, queryOne, sql, transaction, type Sql } from '#framework/db';
import { criteriaSql, type SearchCriteria, type SearchFields, type SearchResults } from '#framework/webapi';

export const TAX_TAG = 'tax';

/** Changes take turns, so that nothing is deleted while a rule starts to use it. */
export function changeTaxes<T>(work: () => Promise<T>): Promise<T> {
  return transaction(async () => {
    await execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${TAX_TAG}, 0))`);
    await purge([TAX_TAG]);
    return work();
  });
}

export interface Table {
  name: Sql;
  columns: Sql;
  fields: SearchFields;
}

export async function search<Item>(
  { name, columns, fields }: Table,
  searchCriteria: SearchCriteria,
): Promise<SearchResults<Item>> {
  const { where, orderBy, limit } = criteriaSql(searchCriteria, fields, sql`1`);
  const items = await query<Item>(
    sql`SELECT ${columns} FROM ${name} WHERE ${where} ORDER BY ${orderBy} ${limit}`,
  );
  const total = await queryOne<{ count: number }>(sql`SELECT count(*) FROM ${name} WHERE ${where}`);
  return { items, searchCriteria, totalCount: total?.count ?? 0 };
}
