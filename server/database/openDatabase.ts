import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Progress } from '../build/tools';
import type { Environment } from '../environment';
import { OperatorError } from '../OperatorError';
import { Cluster } from './Cluster';
import { oneProcessAtATime } from './oneProcessAtATime';

/** Every process that uses the embedded database holds this advisory lock, shared. */
const IN_USE_LOCK = 7_301_001;
const POLL_MS = 100;
const RESTART_DELAY_MS = 500;
const MAX_START_ATTEMPTS = 10;

export interface Database {
  url: string;
  /** From now on, starts the embedded database again whenever it dies. */
  keepRunning(): void;
  /** The last process to let go of the embedded database stops it. */
  release(): Promise<void>;
}

interface Lease {
  url: string;
  client: pg.Client;
  ended: Promise<void>;
}

type DatabaseSettings = Pick<Environment, 'packageDirectory' | 'dataDirectory' | 'databaseUrl'>;

async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  client.on('error', () => undefined);
  try {
    await client.connect();
    return client;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new OperatorError(
      `Cannot connect to PostgreSQL at ${client.host}:${client.port}: ${message || code}`,
    );
  }
}

/** Uses `DATABASE_URL`, else joins the embedded database, creating and starting it as needed. */
export async function openDatabase(settings: DatabaseSettings, progress: Progress): Promise<Database> {
  const { packageDirectory, dataDirectory, databaseUrl } = settings;
  if (databaseUrl) {
    await (await connect(databaseUrl)).end();
    return { url: databaseUrl, keepRunning: () => undefined, release: () => Promise.resolve() };
  }

  const cluster = new Cluster(packageDirectory, dataDirectory);
  const enter = (): Promise<Lease> => oneProcessAtATime(dataDirectory, () => takeLease(cluster, progress));
  let lease = await enter();
  const { url } = lease;
  let isReleased = false;
  let rejoining: Promise<void> | undefined;

  const rejoin = async (): Promise<void> => {
    progress('The database has stopped. Starting it again…');
    while (!isReleased) {
      try {
        lease = await enter();
        if (lease.url !== url) progress('The database is back on another port. Restart the shop.');
        return keepRunning();
      } catch (error) {
        progress((error as Error).message);
        await sleep(RESTART_DELAY_MS);
      }
    }
  };
  const keepRunning = (): void => {
    void lease.ended.then(() => {
      if (!isReleased) rejoining = rejoin();
    });
  };
  const release = async (): Promise<void> => {
    isReleased = true;
    await rejoining;
    await oneProcessAtATime(dataDirectory, () => letGo(cluster, lease.client));
  };
  return { url, keepRunning, release };
}

async function takeLease(cluster: Cluster, progress: Progress): Promise<Lease> {
  if (!cluster.exists) {
    progress('Creating the database…');
    cluster.create();
  }
  const url = cluster.url(await ensureRunning(cluster));
  const client = await connect(url);
  const ended = new Promise<void>((resolve) => client.once('end', resolve));
  await client.query('SELECT pg_advisory_lock_shared($1)', [IN_USE_LOCK]);
  return { url, client, ended };
}

async function ensureRunning(cluster: Cluster): Promise<number> {
  let failures = 0;
  for (;;) {
    const status = cluster.status();
    if (status?.state === 'ready') return status.port;
    try {
      await (status ? sleep(POLL_MS) : cluster.start());
    } catch (error) {
      // PostgreSQL refuses to start while processes of a killed server are still leaving.
      if (++failures === MAX_START_ATTEMPTS) throw error;
      await sleep(RESTART_DELAY_MS);
    }
  }
}

async function letGo(cluster: Cluster, lease: pg.Client): Promise<void> {
  const isLast = await lease.query('SELECT pg_try_advisory_lock($1) AS alone', [IN_USE_LOCK]).then(
    ({ rows }) => (rows[0] as { alone: boolean }).alone,
    () => false,
  );
  await lease.end();
  if (isLast) await cluster.stop();
}
