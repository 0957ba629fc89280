import type pg from 'pg';
import { asyncVariable, log } from '#framework/context';
import type { Prisma } from '#prisma';
import { connectionCapture, mayBeAborted, prismaClient } from './connection';

const MAX_WAIT_MS = 30_000;
const MAX_DURATION_MS = 60 * 60_000;

interface Transaction {
  prisma: Prisma.TransactionClient;
  client: pg.PoolClient;
  isOpen: boolean;
  beforeCommit: (() => Promise<void>)[];
  /** These run first, and stay when a savepoint is undone. */
  onCommit: (() => void)[];
  afterCommit: (() => void | Promise<void>)[];
}

const storage = asyncVariable<Transaction>();

export function currentTransaction(): Transaction | undefined {
  const open = storage.get();
  return open?.isOpen ? open : undefined;
}

/** The Prisma client, inside the current transaction if there is one. @api */
export function db(): Prisma.TransactionClient {
  return currentTransaction()?.prisma ?? prismaClient();
}

/** Runs `work` atomically. `db()`, `query()`, purges and jobs inside it all join it, and so does a nested call. @api */
export async function transaction<T>(work: () => Promise<T>): Promise<T> {
  if (currentTransaction()) return work();

  const capture: { client?: pg.PoolClient } = {};
  const callbacks: Pick<Transaction, 'onCommit' | 'afterCommit'> = { onCommit: [], afterCommit: [] };
  const run = async (prisma: Prisma.TransactionClient): Promise<T> => {
    if (!capture.client) throw new Error('The transaction has no connection.');
    const open: Transaction = {
      prisma,
      client: capture.client,
      isOpen: true,
      beforeCommit: [],
      ...callbacks,
    };
    try {
      return await storage.run(open, () => finish(open, work));
    } finally {
      open.isOpen = false;
    }
  };
  const options = { maxWait: MAX_WAIT_MS, timeout: MAX_DURATION_MS };
  const result = await connectionCapture.run(capture, () => prismaClient().$transaction(run, options));
  for (const callback of callbacks.onCommit) callback();
  for (const callback of callbacks.afterCommit) await runLogged(callback);
  return result;
}

/** The data is saved by now, and an error would tell the caller that it is not. */
async function runLogged(callback: () => void | Promise<void>): Promise<void> {
  try {
    await callback();
  } catch (error) {
    log().error({ err: error }, 'A callback failed after its transaction had committed');
  }
}

async function finish<T>(open: Transaction, work: () => Promise<T>): Promise<T> {
  const result = await work();
  for (const callback of open.beforeCommit) await callback();
  // After a failed statement that was caught, COMMIT would roll back and still report success.
  if (await mayBeAborted(open.client)) await open.client.query('SELECT 1');
  return result;
}

/**
 * Inside a transaction: when `work` throws, undoes only that and its `afterCommit` callbacks, and rethrows.
 * Do not run two at once.
 * @api
 */
export async function savepoint<T>(work: () => Promise<T>): Promise<T> {
  const open = currentTransaction();
  if (!open) return transaction(work);
  const earlierCallbacks = open.afterCommit.length;
  await open.client.query('SAVEPOINT attempt');
  try {
    const result = await work();
    await open.client.query('RELEASE SAVEPOINT attempt');
    return result;
  } catch (error) {
    open.afterCommit.splice(earlierCallbacks);
    await open.client.query('ROLLBACK TO SAVEPOINT attempt; RELEASE SAVEPOINT attempt');
    throw error;
  }
}

/** Runs `callback` once the current transaction has committed, or at once outside one. Its error is only logged. @api */
export async function afterCommit(callback: () => void | Promise<void>): Promise<void> {
  const open = currentTransaction();
  if (open) open.afterCommit.push(callback);
  else await runLogged(callback);
}
