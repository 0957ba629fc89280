import { query, queryOne, sql, type Sql } from '#framework/db';
import { criteriaSql, type SearchCriteria, type SearchFields, type SearchResults } from '#framework/webapi';

/** One page of rows. The first column breaks ties. */
export async function searchRows<Row>(
  { columns, from, fields }: { columns: Sql; from: Sql; fields: SearchFields },
  searchCriteria: SearchCriteria,
): Promise<SearchResults<Row>> {
  const { where, orderBy, limit } = criteriaSql(searchCriteria, fields, sql`1`);
  const matching = sql`FROM ${from} WHERE ${where}`;
  const total = await queryOne<{ count: number }>(sql`SELECT count(*) ${matching}`);
  const items = await query<Row>(sql`SELECT ${columns} ${matching} ORDER BY ${orderBy} ${limit}`);
  return { items, searchCriteria, totalCount: total?.count ?? 0 };
}
