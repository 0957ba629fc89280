import { query, queryOne, sql, type Sql } from '#framework/db';
import { criteriaSql, type SearchCriteria, type SearchFields, type SearchResults } from '#framework/webapi';

/** Answers search criteria from a table that has an `id`, and builds each item of the page from its id. */
export async function searchRows<Item>(
  source: { from: Sql; fields: SearchFields },
  searchCriteria: SearchCriteria = {},
  itemOf: (id: number) => Item | Promise<Item>,
): Promise<SearchResults<Item>> {
  const { where, orderBy, limit } = criteriaSql(searchCriteria, source.fields, sql`id`);
  const matching = sql`FROM ${source.from} WHERE ${where}`;
  const rows = await query<{ id: number }>(sql`SELECT id ${matching} ORDER BY ${orderBy} ${limit}`);
  const total = await queryOne<{ count: number }>(sql`SELECT count(*) ${matching}`);
  const items: Item[] = [];
  for (const { id } of rows) items.push(await itemOf(id));
  return { items, searchCriteria, totalCount: total?.count ?? 0 };
}
