import { createHash, randomUUID } from 'node:crypto';
import type { Migration } from '#framework/module';
import { execute, query } from './query';
import { Sql, sql } from './sql';
import { transaction } from './transaction';

/** Prisma's own bookkeeping table, so that its tools agree about what has been applied. */
const CREATE_LEDGER = sql`
  CREATE TABLE IF NOT EXISTS _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/** Backups replay the scripts, so they restore even the tables of an extension that has been removed. */
const ADD_SCRIPT_COLUMN = sql`ALTER TABLE _prisma_migrations ADD COLUMN IF NOT EXISTS script text`;

/** Applies each migration that the database has not seen, each in its own transaction. */
export async function migrate(migrations: readonly Migration[]): Promise<void> {
  await execute(CREATE_LEDGER);
  await execute(ADD_SCRIPT_COLUMN);
  const rows = await query<{ name: string; checksum: string }>(
    sql`SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL`,
  );
  const applied = new Map(rows.map((row) => [row.name, row.checksum]));

  for (const migration of migrations) {
    const checksum = createHash('sha256').update(migration.sql.replaceAll('\r\n', '\n')).digest('hex');
    if (!applied.has(migration.name)) {
      // Developer mode sees a new file before anything is typed into it. Applying it would freeze it empty.
      if (migration.sql.trim()) await apply(migration, checksum);
    } else if (applied.get(migration.name) !== checksum) {
      throw new Error(
        `The migration "${migration.name}" was edited after it was applied. Restore it and add a new one.`,
      );
    }
  }
}

async function apply(migration: Migration, checksum: string): Promise<void> {
  try {
    await transaction(async () => {
      await execute(new Sql([migration.sql], []));
      await execute(sql`
        INSERT INTO _prisma_migrations (id, checksum, started_at, finished_at, migration_name, applied_steps_count, script)
        VALUES (${randomUUID()}, ${checksum}, clock_timestamp(), clock_timestamp(), ${migration.name}, 1, ${migration.sql})`);
    });
  } catch (cause) {
    throw new Error(`The migration "${migration.name}" failed: ${(cause as Error).message}`, { cause });
  }
}
