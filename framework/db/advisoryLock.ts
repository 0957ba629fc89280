import { connectionPool } from './connection';

async function holding<T>(name: string, waits: boolean, work: () => Promise<T>): Promise<T | undefined> {
  const client = await connectionPool().connect();
  const statement = waits
    ? 'SELECT true AS taken FROM pg_advisory_lock(hashtextextended($1, 0))'
    : 'SELECT pg_try_advisory_lock(hashtextextended($1, 0)) AS taken';
  try {
    const { rows } = await client.query<{ taken: boolean }>(statement, [name]);
    return rows[0]?.taken ? await work() : undefined;
  } finally {
    // A connection that cannot unlock is closed, which unlocks too.
    await client.query('SELECT pg_advisory_unlock_all()').then(
      () => client.release(),
      () => client.release(true),
    );
  }
}

/** Runs `work` while no other process holds the same name. The lock ends with the process. @api */
export function withAdvisoryLock<T>(name: string, work: () => Promise<T>): Promise<T> {
  return holding(name, true, work) as Promise<T>;
}

/** Like `withAdvisoryLock`, but skips `work` when another holds the name. @api */
export function ifLockIsFree<T>(name: string, work: () => Promise<T>): Promise<T | undefined> {
  return holding(name, false, work);
}
