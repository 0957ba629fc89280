import { execute, sql } from '#framework/db';

/** Changes to attributes and sets read before they write, so they take turns until the transaction ends. */
export async function lockMetadata(): Promise<void> {
  await execute(sql`SELECT pg_advisory_xact_lock(hashtext('eav_metadata'))`);
}
