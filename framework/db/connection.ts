import { AsyncLocalStorage } from 'node:async_hooks';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { perApplication, type Runtime } from '#framework/context';
import { PrismaClient } from '#prisma';

const POOL_SIZE = 20;
const CONNECT_TIMEOUT_MS = 30_000;

/** Receives the connection that Prisma takes for a transaction, so that plain SQL can join it. */
export const connectionCapture = new AsyncLocalStorage<{ client?: pg.PoolClient }>();

/** Collects the text of each statement, for tests that count queries. */
export const statementCapture = new AsyncLocalStorage<string[]>();

export function recordStatement(statement: unknown): void {
  const text = typeof statement === 'string' ? statement : (statement as pg.QueryConfig).text;
  statementCapture.getStore()?.push(text);
}

type AnyCall = (...args: unknown[]) => unknown;

/** One connection runs one statement at a time; concurrent callers in a transaction wait their turn. */
function queueStatements(client: pg.PoolClient): void {
  const send = client.query.bind(client) as AnyCall;
  let previous: Promise<unknown> = Promise.resolve();
  const query: AnyCall = (...args) => {
    const returnsPromise = typeof args.at(-1) !== 'function' && !Object(args[0]).submit;
    if (!returnsPromise) return send(...args);
    recordStatement(args[0]);
    const result = previous.then(() => send(...args));
    previous = result.catch(() => undefined);
    return result;
  };
  client.query = query as typeof client.query;
}

function instrument(pool: pg.Pool): void {
  const connect = pool.connect.bind(pool) as AnyCall;
  const query = pool.query.bind(pool) as AnyCall;

  pool.connect = ((callback?: unknown) => {
    if (callback) return connect(callback);
    const capture = connectionCapture.getStore();
    return (connect() as Promise<pg.PoolClient>).then((client) => {
      if (capture) capture.client ??= client;
      return client;
    });
  }) as typeof pool.connect;

  pool.query = ((...args: unknown[]) => {
    recordStatement(args[0]);
    return query(...args);
  }) as typeof pool.query;
}

export function createPool({ settings, logger }: Runtime, url: string, timeoutMs: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max: settings.poolSize ?? POOL_SIZE,
    connectionTimeoutMillis: timeoutMs,
    keepAlive: true,
    application_name: 'cerise',
    options: '-c TimeZone=UTC -c jit=off',
  });
  const reportLoss = (error: Error): void => logger.warn({ err: error }, 'A database connection was lost');
  // Each connection reports its own loss, idle or not; the pool's event only needs a listener.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => {
    client.on('error', reportLoss);
    queueStatements(client);
  });
  instrument(pool);
  return pool;
}

export const connectionPool = perApplication((runtime) =>
  createPool(runtime, runtime.settings.databaseUrl, CONNECT_TIMEOUT_MS),
);

export const prismaClient = perApplication(
  () => new PrismaClient({ adapter: new PrismaPg(connectionPool()) }),
);
