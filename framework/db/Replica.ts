import pg from 'pg';
import { perApplication, requestSlot, type Runtime } from '#framework/context';
import { connectionPool, createPool } from './connection';

const POLL_MS = 200;
const CONNECT_TIMEOUT_MS = 2_000;

/** Set while a public page renders. Nothing that it reads can change without a purge. */
export const rendersPublicPage = requestSlot<boolean>('public page');

/** A read replica. It is asked only while it holds every change that this process has heard of. */
export class Replica {
  private readonly pool: pg.Pool;
  private isCurrent = false;
  private changes = 0;
  private isCatchingUp = false;

  constructor(
    runtime: Runtime,
    url: string,
    private readonly primary: pg.Pool,
  ) {
    this.pool = createPool(runtime, url, CONNECT_TIMEOUT_MS);
  }

  /** Call it after anything that pages show has been committed. */
  noteChange(): void {
    this.isCurrent = false;
    this.changes++;
  }

  /** Undefined when the primary must answer instead: the replica is behind or away, or the statement writes. */
  async query(statement: pg.QueryConfig): Promise<pg.QueryResult | undefined> {
    if (!this.isCurrent) {
      void this.catchUp();
      return undefined;
    }
    try {
      return await this.pool.query(statement);
    } catch (error) {
      if (!(error instanceof pg.DatabaseError)) this.noteChange();
      return undefined;
    }
  }

  close(): Promise<void> {
    return this.pool.end();
  }

  private async catchUp(): Promise<void> {
    if (this.isCatchingUp) return;
    this.isCatchingUp = true;
    const changes = this.changes;
    const hasCaughtUp = await this.hasReplayedAll().catch(() => false);
    this.isCurrent = hasCaughtUp && changes === this.changes;
    setTimeout(() => (this.isCatchingUp = false), POLL_MS).unref();
  }

  /** Gives the replica a moment, since on a busy shop it is always a little behind the newest write. */
  private async hasReplayedAll(): Promise<boolean> {
    const written = await this.primary.query<{ position: string }>('SELECT pg_current_wal_lsn() AS position');
    await new Promise((waited) => setTimeout(waited, POLL_MS));
    const replayed = await this.pool.query<{ isDone: boolean | null }>(
      'SELECT pg_is_in_recovery() AND pg_last_wal_replay_lsn() >= $1::pg_lsn AS "isDone"',
      [written.rows[0]?.position],
    );
    return replayed.rows[0]?.isDone === true;
  }
}

export const replica = perApplication((runtime) => {
  const { replicaUrl } = runtime.settings;
  return replicaUrl ? new Replica(runtime, replicaUrl, connectionPool()) : undefined;
});
