import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import pg from 'pg';
import { openDatabase } from '../server/database/openDatabase';

export const packageDirectory = dirname(dirname(fileURLToPath(import.meta.url)));

export function temporaryDirectory(): string {
  return mkdtempSync(join(tmpdir(), 'cerise-test-'));
}

export async function runSql(url: string, statement: string, values: unknown[] = []) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    return (await client.query(statement, values)).rows;
  } finally {
    await client.end();
  }
}

/**
 * Makes sure that CERISE_TEST_DATABASE_URL names a server on which tests may create databases: the one given,
 * else a throwaway embedded one. DATABASE_URL is never used. Returns the function that cleans up.
 */
export async function startTestServer(): Promise<() => Promise<void>> {
  if (process.env.CERISE_TEST_DATABASE_URL) return async () => {};
  const dataDirectory = temporaryDirectory();
  const server = await openDatabase({ packageDirectory, dataDirectory, databaseUrl: undefined }, () => {});
  await runSql(server.url, 'ALTER SYSTEM SET fsync = off');
  await runSql(server.url, 'SELECT pg_reload_conf()');
  process.env.CERISE_TEST_DATABASE_URL = server.url;
  return async () => {
    await server.release();
    rmSync(dataDirectory, { recursive: true, force: true });
  };
}

/** A new database, empty or copied from another that nobody is connected to. */
export async function createDatabase(template = 'template0') {
  const serverUrl = process.env.CERISE_TEST_DATABASE_URL ?? '';
  const name = `cerise_test_${randomBytes(6).toString('hex')}`;
  await runSql(serverUrl, `CREATE DATABASE ${name} TEMPLATE ${template}`);
  const url = new URL(serverUrl);
  url.pathname = `/${name}`;
  const drop = async () => void (await runSql(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`));
  return { name, url: url.href, drop };
}
