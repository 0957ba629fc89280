import { createReadStream, createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { currentTransaction } from '#framework/db';

interface Table {
  name: string;
  columns: readonly string[];
}

export const quote = pg.escapeIdentifier;

function target({ name, columns }: Table): string {
  return `public.${quote(name)} (${columns.map(quote).join(', ')})`;
}

export function transactionClient(): pg.PoolClient {
  const open = currentTransaction();
  if (!open) throw new Error('A table can be copied only inside a transaction.');
  return open.client;
}

/** Gives the number of rows. */
export async function copyToFile(table: Table, file: string): Promise<number> {
  const rows = transactionClient().query(copyTo(`COPY ${target(table)} TO STDOUT`));
  await pipeline(rows, createWriteStream(file, { mode: 0o600 }));
  // The stream can end before the server has reported its count.
  await transactionClient().query('SELECT 1');
  return rows.rowCount;
}

/** Gives the number of rows. */
export async function copyFromFile(table: Table, file: string): Promise<number> {
  const rows = transactionClient().query(copyFrom(`COPY ${target(table)} FROM STDIN`));
  await pipeline(createReadStream(file), rows);
  return rows.rowCount;
}
