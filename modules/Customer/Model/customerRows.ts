import { resolve } from '#framework/context';
import { db, execute, identifier, query, queryOne, sql } from '#framework/db';
import { criteriaSql, type SearchCriteria, type SearchField, type SearchResults } from '#framework/webapi';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import type { Prisma } from '#prisma';
import { CUSTOMER, type Customer } from '../Api/Customers';

const COLUMNS = {
  text: ['email', 'prefix', 'firstname', 'middlename', 'lastname', 'suffix'],
  number: ['id', 'website_id', 'store_id', 'group_id'],
  date: ['created_at', 'updated_at'],
} as const;

export async function readCustomers(where: Prisma.CustomerWhereInput): Promise<Customer[]> {
  const rows = await db().customer.findMany({ where, omit: { passwordHash: true } });
  if (rows.length === 0) return [];
  const ids = rows.map(({ id }) => id);
  const values = await resolve(EntityValues).read(CUSTOMER, ids);
  return rows.map((row) => ({ ...row, attributes: values.get(row.id) ?? {} }));
}

/** Makes every other change to the customer, their addresses included, wait for this transaction. */
export async function lockCustomer(id: number): Promise<void> {
  await execute(sql`SELECT FROM customer WHERE id = ${id} FOR NO KEY UPDATE`);
}

async function searchFields(): Promise<Record<string, SearchField>> {
  const fields: Record<string, SearchField> = { entity_id: { expression: sql`c.id`, type: 'number' } };
  for (const attribute of await resolve(Attributes).list(CUSTOMER)) {
    fields[attribute.code] = { expression: resolve(EntityValues).expression(attribute, sql`c.id`) };
  }
  for (const type of ['text', 'number', 'date'] as const) {
    for (const name of COLUMNS[type]) fields[name] = { expression: identifier('c', name), type };
  }
  return fields;
}

export async function searchCustomers(searchCriteria: SearchCriteria): Promise<SearchResults<Customer>> {
  const { where, orderBy, limit } = criteriaSql(searchCriteria, await searchFields(), sql`c.id`);
  const matches = sql`FROM customer c WHERE ${where}`;
  const rows = await query<{ id: number }>(sql`SELECT c.id ${matches} ORDER BY ${orderBy} ${limit}`);
  const total = await queryOne<{ count: number }>(sql`SELECT count(*) ${matches}`);
  const ids = rows.map(({ id }) => id);
  const items = await readCustomers({ id: { in: ids } });
  items.sort((first, second) => ids.indexOf(first.id) - ids.indexOf(second.id));
  return { items, searchCriteria, totalCount: total?.count ?? 0 };
}
