import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { extract } from 'tar';
import { expect, it, onTestFinished } from 'vitest';
import { readManifest, SNAPSHOT } from '#modules/Backup/Model/manifest';
import { PASSWORD } from '#modules/Customer/Test/fixtures';
import { createDatabase, packageDirectory, runSql, temporaryDirectory } from '#testing/database';
import { ADMIN, launch, runCerise } from '#testing/server';
import { SmtpInbox } from '#testing/SmtpInbox';
import { Visitor } from '#testing/Visitor';
import { freePort } from '../../server/http/freePort';
import { mailCount, PATIENTLY } from '../faults/support';
import { fillCart, orderCart } from '../support/guestOrder';

const BACKUPS = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.tar.gz'));

async function expectEveryRow(file: string, databaseUrl: string): Promise<void> {
  const folder = temporaryDirectory();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  await extract({ file, cwd: folder });
  const { tables } = await readManifest(join(folder, SNAPSHOT));
  const shortOnes = tables
    .filter(({ rows }) => rows > 0)
    .map(({ name, rows }) => `SELECT '${name}' AS name FROM "${name}" HAVING count(*) < ${rows}`);
  expect(await runSql(databaseUrl, shortOnes.join(' UNION '))).toEqual([]);
}

async function signIn(origin: string, kind: string, username: string, password: string): Promise<Visitor> {
  const client = new Visitor(fetch, origin);
  const { body } = await client.json('POST', `/rest/V1/integration/${kind}/token`, { username, password });
  client.headers.authorization = `Bearer ${body}`;
  return client;
}

it('has a backup that this release made', () => {
  const { version } = JSON.parse(readFileSync(join(packageDirectory, 'package.json'), 'utf8'));
  expect(BACKUPS).toContain(`${version}.tar.gz`);
});

it.each(BACKUPS)('opens %s whole, and goes on trading', async (name) => {
  const file = join(import.meta.dirname, name);
  const [database, port, inbox] = [await createDatabase(), await freePort(), new SmtpInbox()];
  const variables = {
    HOST: '127.0.0.1',
    PORT: String(port),
    DATABASE_URL: database.url,
    CERISE_DATA_DIR: temporaryDirectory(),
    CERISE_WORKERS: '1',
  };
  await inbox.start();
  onTestFinished(async () => {
    await Promise.all([inbox.stop(), database.drop()]);
    rmSync(variables.CERISE_DATA_DIR, { recursive: true });
  });

  expect(await runCerise(['restore', file], variables)).toMatchObject({ exitCode: 0 });
  expect(await runCerise(['doctor'], variables)).toMatchObject({ exitCode: 0 });
  await expectEveryRow(file, database.url);
  for (const path of ['system/smtp/host', 'system/smtp/port']) {
    const values = [inbox.settings()[path], path];
    await runSql(database.url, 'UPDATE core_config_data SET value = $1 WHERE path = $2', values);
  }
  const server = await launch(variables);
  onTestFinished(async () => void (await server.end('SIGTERM')));

  const origin = `http://127.0.0.1:${port}`;
  const shopper = new Visitor(fetch, origin);
  expect(await shopper.html('/kitchen.html')).toContain('Crème mug 漢字');
  const [picture] = /\/media\/cache\/[^" ]+/.exec(await shopper.html('/mug.html'));
  expect((await shopper.fetch(picture)).status).toBe(200);
  const customer = await signIn(origin, 'customer', 'ada@example.com', PASSWORD);
  expect((await customer.json('GET', '/rest/V1/customers/me')).body.addresses).toMatchObject([
    { city: 'Dallas' },
  ]);
  await expect.poll(() => mailCount(inbox, 'waiting@example.com'), PATIENTLY).toBe(1);

  await orderCart(shopper, await fillCart(shopper, 'mug'));
  const admin = await signIn(origin, 'admin', ADMIN.user, ADMIN.password);
  const inOrder =
    'searchCriteria[sortOrders][0][field]=entity_id&searchCriteria[sortOrders][0][direction]=ASC';
  // Three at 19.99, less 10%, with 8.25% tax and 15.00 for shipping.
  expect((await admin.json('GET', `/rest/V1/orders?${inOrder}`)).body.items).toMatchObject([
    { increment_id: '000000001', state: 'complete', total_paid: 73.42, total_refunded: 34.47 },
    { increment_id: '000000002', state: 'canceled' },
    { increment_id: '000000003', state: 'new', grand_total: 73.42, coupon_code: 'TEN' },
    { increment_id: '000000004', grand_total: 26.64 },
  ]);
});
