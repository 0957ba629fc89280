import { query, sql } from '#framework/db';
import { inPages } from '#modules/ImportExport/Api/Exporters';
import { readCell, readChoice, requireCell, type Row } from '#modules/ImportExport/Api/table';
import type { Stores } from '#modules/Store/Api/Stores';

const PAGE_SIZE = 500;

export interface Account {
  email: string;
  websiteId: number;
}

interface StoredAccount extends Account {
  id: number;
  website: string;
}

/** Reads whose row it is. A row without a website is for the one of `--website`, or else the default one. */
export async function accountReader(
  stores: Stores,
  emailColumn: string,
  given?: string,
): Promise<(row: Row) => Account> {
  const websites = (await stores.websites()).map(({ id, code }) => [code, id] as const);
  const fallback = given ? readChoice(given, websites) : (await stores.getDefault()).websiteId;
  return (row) => ({
    websiteId: readCell(row, '_website', (text) => readChoice(text, websites)) ?? fallback,
    email: requireCell(row, emailColumn, (text) => text.toLowerCase()),
  });
}

export const keyOf = ({ websiteId, email }: Account): string => `${websiteId}/${email}`;

/** The ids of those that exist, by `keyOf`. */
export async function idsOf(accounts: readonly Account[]): Promise<Map<string, number>> {
  const rows = await query<Account & { id: number }>(sql`
    SELECT id, email, website_id AS "websiteId" FROM customer WHERE email = ANY(${accounts.map(({ email }) => email)})`);
  return new Map(rows.map((row) => [keyOf(row), row.id]));
}

/** Every customer, in the order of the email addresses. */
export function accountPages(): AsyncGenerator<StoredAccount[]> {
  return inPages((last) =>
    query<StoredAccount>(sql`
      SELECT customer.id, email, website_id AS "websiteId", code AS website
      FROM customer JOIN store_website website ON website.id = website_id
      WHERE email >= ${last?.email ?? ''} AND (email, code) > (${last?.email ?? ''}, ${last?.website ?? ''})
      ORDER BY email, code LIMIT ${PAGE_SIZE}`),
  );
}
