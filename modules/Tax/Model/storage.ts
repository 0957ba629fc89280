import { purge } from '#framework/cache';
import { execute, sql, transaction } from '#framework/db';

export const TAX_TAG = 'tax';

/** Changes take turns, so that nothing is deleted while a rule starts to use it. */
export function changeTaxes<T>(work: () => Promise<T>): Promise<T> {
  return transaction(async () => {
    await execute(sql`SELECT pg_advisory_xact_lock(hashtextextended(${TAX_TAG}, 0))`);
    await purge([TAX_TAG]);
    return work();
  });
}
