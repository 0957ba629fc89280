import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { asyncVariable, perApplication, type Runtime } from '#framework/context';
import { PrismaClient } from '#prisma';
import { preparedName } from './preparedName';

const POOL_SIZE = 20;
const CONNECT_TIMEOUT_MS = 30_000;

/** Receives the connection that Prisma takes for a transaction, so that plain SQL can join it. */
export const connectionCapture = asyncVariable<{ client?: pg.PoolClient }>();

/** Collects the text of each statement, for tests that count queries. */
export const statementCapture = asyncVariable<string[]>();

function recordStatement(statement: unknown): void {
  const text = typeof statement === 'string' ? statement : (statement as pg.QueryConfig).text;
  statementCapture.get()?.push(text);
}

type AnyCall = (...args: unknown[]) => unknown;

const lastStatementFailed = new WeakMap<pg.PoolClient, Promise<boolean>>();

/** Waits for the statements in progress. In an aborted transaction every statement fails, so the last one tells. */
export async function mayBeAborted(client: pg.PoolClient): Promise<boolean> {
  return (await lastStatementFailed.get(client)) ?? true;
}

/** One connection runs one statement at a time; concurrent callers in a transaction wait their turn. */
function queueStatements(client: pg.PoolClient): void {
  const send = client.query.bind(client) as AnyCall;
  const query: AnyCall = (...args) => {
    if (typeof args.at(-1) === 'function') return send(...args);
    if (Object(args[0]).submit) {
      // A stream reports its failure to its own listener.
      lastStatementFailed.set(
        client,
        Promise.resolve(lastStatementFailed.get(client)).then(() => true),
      );
      return send(...args);
    }
    recordStatement(args[0]);
    const result = Promise.resolve(lastStatementFailed.get(client)).then(() => send(...args));
    lastStatementFailed.set(
      client,
      result.then(
        () => false,
        () => true,
      ),
    );
    return result;
  };
  client.query = query as typeof client.query;
}

function instrument(pool: pg.Pool): void {
  const connect = pool.connect.bind(pool) as AnyCall;
  const query = pool.query.bind(pool) as AnyCall;

  pool.connect = ((callback?: unknown) => {
    if (callback) return connect(callback);
    const capture = connectionCapture.get();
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

export const prismaClient = perApplication(() => {
  const adapter = new PrismaPg(connectionPool(), {
    // The adapter hands an absent name on to pg, although its type asks for one.
    statementNameGenerator: ({ sql, args }) => preparedName(sql, args) as string,
  });
  return new PrismaClient({ adapter });
});
