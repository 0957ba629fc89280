import { execute, migrate, query, sql, transaction } from '#framework/db';
import { UserError } from '#framework/error';
import { copyFromFile, quote, transactionClient } from './copy';
import { tableFile, type Manifest } from './manifest';

interface ForeignKey {
  owner: string;
  name: string;
  definition: string;
}

const FOREIGN_KEYS = sql`
  SELECT conrelid::regclass::text AS owner, conname AS name, pg_get_constraintdef(oid) AS definition
  FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace AND conparentid = 0`;

async function run(statements: readonly string[]): Promise<void> {
  await transactionClient().query(statements.join(';\n'));
}

/** Switching constraints off needs a superuser. Dropping and adding them needs only the owner, and checks the rows. */
async function withoutForeignKeys(work: () => Promise<void>): Promise<void> {
  const keys = await query<ForeignKey>(FOREIGN_KEYS);
  await run(['SET CONSTRAINTS ALL IMMEDIATE']);
  await run(keys.map((key) => `ALTER TABLE ${key.owner} DROP CONSTRAINT ${quote(key.name)}`));
  await work();
  await run(
    keys.map((key) => `ALTER TABLE ${key.owner} ADD CONSTRAINT ${quote(key.name)} ${key.definition}`),
  );
}

async function fillTables({ tables }: Manifest, directory: string): Promise<void> {
  for (const [position, table] of tables.entries()) {
    const name = `public.${quote(table.name)}`;
    // A migration may have put rows in, and a trigger has already done its work on those that are coming.
    await run([`ALTER TABLE ${name} DISABLE TRIGGER USER`, `TRUNCATE ${name}`]);
    const rows = await copyFromFile(table, tableFile(directory, position));
    if (rows !== table.rows) {
      throw new UserError('The backup is damaged: %1 has %2 of its %3 rows.', table.name, rows, table.rows);
    }
    await run([`ALTER TABLE ${name} ENABLE TRIGGER USER`]);
  }
}

async function replaceJobs({ jobs }: Manifest): Promise<void> {
  await execute(sql`DELETE FROM graphile_worker._private_jobs`);
  for (const job of jobs) {
    await execute(sql`
      SELECT graphile_worker.add_job(${job.task}, ${job.payload}::json,
        run_at := ${job.runAt}::timestamptz, job_key := ${job.key}, max_attempts := ${job.maxAttempts})`);
  }
}

/** Replaces the whole database with a dump, in one transaction. The tables are those of the release that made it. */
export function loadDatabase(manifest: Manifest, directory: string): Promise<void> {
  return transaction(async () => {
    await run(['DROP SCHEMA public CASCADE', 'CREATE SCHEMA public']);
    await migrate(manifest.migrations);
    await withoutForeignKeys(() => fillTables(manifest, directory));
    for (const { name, value } of manifest.sequences) {
      await execute(sql`SELECT setval(${`public.${quote(name)}`}, ${value}::bigint)`);
    }
    await replaceJobs(manifest);
    await run(manifest.tables.map((table) => `ANALYZE public.${quote(table.name)}`));
  });
}
