import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { execute, query, sql, transaction } from '#framework/db';
import { copyToFile } from './copy';
import { FORMAT, MANIFEST, tableFile, type Manifest } from './manifest';

const TABLES = sql`
  SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
  FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
  WHERE relnamespace = 'public'::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
    AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
  GROUP BY relname ORDER BY relname`;

const MIGRATIONS = sql`
  SELECT migration_name AS name, script AS sql FROM _prisma_migrations
  WHERE finished_at IS NOT NULL ORDER BY started_at, migration_name`;

const SEQUENCES = sql`
  SELECT sequencename AS name, last_value::text AS value FROM pg_sequences
  WHERE schemaname = 'public' AND last_value IS NOT NULL`;

const JOBS = sql`
  SELECT task_identifier AS task, payload::text, job.run_at::text AS "runAt", job.key,
    job.max_attempts AS "maxAttempts"
  FROM graphile_worker.jobs job JOIN graphile_worker._private_jobs USING (id)
  WHERE job.attempts < job.max_attempts OR job.locked_at IS NOT NULL ORDER BY id`;

/** Writes the whole database, as it is at one moment, into a folder. The shop may go on selling. */
export function dumpDatabase(directory: string): Promise<Manifest> {
  return transaction(async () => {
    await execute(sql`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY`);
    const tables: Manifest['tables'] = [];
    for (const table of await query<{ name: string; columns: string[] }>(TABLES)) {
      tables.push({ ...table, rows: await copyToFile(table, tableFile(directory, tables.length)) });
    }
    const manifest: Manifest = {
      format: FORMAT,
      createdAt: new Date().toISOString(),
      migrations: await query(MIGRATIONS),
      tables,
      sequences: await query(SEQUENCES),
      jobs: await query(JOBS),
    };
    await writeFile(join(directory, MANIFEST), JSON.stringify(manifest));
    return manifest;
  });
}
