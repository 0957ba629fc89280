import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { Application } from '#framework/application';
import { query, queryOne, sql, transaction } from '#framework/db';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { packageDirectory, temporaryDirectory } from '#testing/database';
import { launch, type ServerProcess } from '#testing/server';
import { TestShop } from '#testing/shop';
import { SmtpInbox } from '#testing/SmtpInbox';
import { Visitor } from '#testing/Visitor';
import { readRegistry } from '../../generated/registry.js';
import { Cluster } from '../../server/database/Cluster';
import { readEnvironment } from '../../server/environment';
import { freePort } from '../../server/http/freePort';
import { settingsFor } from '../../server/settingsFor';
import { addCartRule } from '../pricing/fixtures';
import { fillCart, orderCart } from '../support/guestOrder';
import { OrderStream } from './OrderStream';
import { mailCount, PATIENTLY, sendMailTo, skipAMinute } from './support';

/** A run that names its rounds also waits for abandoned jobs in real time. */
const IS_LONG_RUN = Boolean(process.env.CERISE_FAULT_ROUNDS);
const ROUNDS = Number(process.env.CERISE_FAULT_ROUNDS || 1);
const STOCK = 1_000_000;
vi.setConfig({ testTimeout: 300_000 + ROUNDS * 60_000 });

const dataDirectory = temporaryDirectory();
const variables = {
  HOST: '127.0.0.1',
  PORT: String(await freePort()),
  DATABASE_URL: '',
  CERISE_DATA_DIR: dataDirectory,
  CERISE_DEMO: '0',
  CERISE_WORKERS: '2',
  CERISE_RATE_LIMIT: '0',
};
const origin = `http://127.0.0.1:${variables.PORT}`;
/** The PostgreSQL that this test's server starts, in this test's folder. */
const cluster = new Cluster(packageDirectory, dataDirectory);
/** Looks at the same database from outside the server. It takes no jobs. */
const shop = new TestShop();
const inbox = new SmtpInbox();
const stream = new OrderStream(origin, 'mug');
let server: ServerProcess;

beforeAll(async () => {
  await inbox.start();
  server = await launch(variables);
  const environment = readEnvironment(packageDirectory, variables);
  const settings = settingsFor(environment, 'production', cluster.url(cluster.status().port));
  shop.application = new Application(readRegistry(), settings);
  await shop.application.open();
  await sendMailTo(shop, inbox);
  await addCartRule(shop, { discountAmount: '10' });
  await createProduct(shop, { sku: 'mug', stock: { qty: STOCK } });
});

afterAll(async () => {
  await shop.application?.close();
  await server?.end('SIGTERM');
  await cluster.stop();
  await inbox.stop();
  rmSync(dataDirectory, { recursive: true, force: true });
});

async function ordersFlow(): Promise<void> {
  const enough = stream.acknowledged.size + 6;
  await vi.waitUntil(() => stream.acknowledged.size >= enough, PATIENTLY);
}

async function sellThrough(crash: () => Promise<void> | void): Promise<void> {
  stream.start();
  for (let round = 0; round < ROUNDS; round++) {
    await ordersFlow();
    await sleep(Math.random() * 200);
    await crash();
  }
  await ordersFlow();
  await stream.stop();
}

async function expectNothingLost(): Promise<void> {
  const { acknowledged, interrupted } = stream;
  const orders = await shop.run(() =>
    query<{ id: number; email: string }>(sql`SELECT id, customer_email AS email FROM sales_order`),
  );
  expect(orders).toHaveLength(acknowledged.size);
  expect(new Map(orders.map(({ email, id }) => [email, id]))).toEqual(acknowledged);
  const counts = sql`SELECT qty::int, (SELECT count(*) FROM salesrule_usage) AS uses FROM inventory_stock_item`;
  expect(await shop.run(() => queryOne(counts))).toEqual({ qty: STOCK - orders.length, uses: orders.length });

  const unmailed = async () => {
    if (!IS_LONG_RUN) await skipAMinute(shop);
    return [...acknowledged.keys()].filter((address) => mailCount(inbox, address) !== 1);
  };
  await expect.poll(unmailed, { timeout: 300_000, interval: 500 }).toEqual([]);
  expect((await shop.command('doctor')).output).toContain('The books are in order.');
  if (!IS_LONG_RUN) return;
  console.log(
    `So far: ${orders.length} orders, ${interrupted.size} resubmitted, ${inbox.received.length} mails.`,
  );
}

it('keeps every order, once, when the server is killed and started again', async () => {
  await sellThrough(async () => {
    await server.end('SIGKILL');
    server = await launch(variables);
  });
  await expectNothingLost();
});

it('keeps every order, once, when PostgreSQL is killed, and starts it again by itself', async () => {
  await sellThrough(async () => {
    const { pid } = cluster.status();
    process.kill(pid, 'SIGKILL');
    const isBack = (status = cluster.status()) => status?.state === 'ready' && status.pid !== pid;
    await vi.waitUntil(() => isBack(), PATIENTLY);
  });
  expect(server.output()).toContain('The database has stopped. Starting it again');
  await expectNothingLost();
});

it('stops when the npm that started it is stopped', async () => {
  const port = String(await freePort());
  const npm = await launch({ ...variables, PORT: port, CERISE_WORKERS: '1' }, ['start'], 'npm');
  await npm.end('SIGTERM');
  await expect.poll(npm.output, PATIENTLY).toContain('Stopping…');
  await npm.outputEnded;
});

it('finishes an order that is in flight at SIGTERM, and takes no new request', async () => {
  const client = new Visitor(fetch, origin);
  const cart = await fillCart(client, 'mug');
  const blocked = sql`SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))`;
  const isRefused = () =>
    fetch(`${origin}/health`).then(
      () => false,
      () => true,
    );

  const { order, exit } = await shop.run(() =>
    transaction(async () => {
      await query(sql`SELECT FROM inventory_stock_item FOR UPDATE`);
      const order = orderCart(client, cart);
      await vi.waitUntil(async () => (await query(blocked)).length > 0, PATIENTLY);
      const exit = server.end('SIGTERM');
      await vi.waitUntil(isRefused, PATIENTLY);
      return { order, exit };
    }),
  );
  expect((await order).status).toBe(200);
  expect([await exit, cluster.status()]).toEqual([0, undefined]);
});
