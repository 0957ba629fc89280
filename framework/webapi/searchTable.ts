import { query, queryOne, sql, type Sql } from '#framework/db';
import { criteriaSql, type SearchCriteria, type SearchFields, type SearchResults } from './searchCriteria';

export interface SearchedTable {
  from: Sql;
  columns: Sql;
  fields: SearchFields;
}

/** One page of rows. The first column breaks ties. */
export async function searchTable<Row>(
  { columns, from, fields }: SearchedTable,
  searchCriteria: SearchCriteria,
): Promise<SearchResults<Row>> {
  const { where, orderBy, limit } = criteriaSql(searchCriteria, fields, sql`1`);
  const matching = sql`FROM ${from} WHERE ${where}`;
  const total = await queryOne<{ count: number }>(sql`SELECT count(*) ${matching}`);
  const items = await query<Row>(sql`SELECT ${columns} ${matching} ORDER BY ${orderBy} ${limit}`);
  return { items, searchCriteria, totalCount: total?.count ?? 0 };
}
