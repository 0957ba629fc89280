import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { execute, query, sql } from '#framework/db';
import { Products } from '#modules/Catalog/Api/Products';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { createAdmin, submitSignIn } from '#testing/admin';
import { startShop, type RunningShop } from '#testing/server';
import { useShop } from '#testing/shop';
import { Visitor } from '#testing/Visitor';
import { freePort } from '../server/http/freePort';
import { cableTo } from './support/cable';
import { fillCart, orderCart } from './support/guestOrder';
import { hasVarnish, startVarnish } from './support/varnish';

const PATIENTLY = { timeout: 60_000, interval: 100 };

describe.skipIf(!hasVarnish)('two nodes behind Varnish', () => {
  /** A third process on the same database, as the command line is. */
  const shop = useShop();
  let first: RunningShop;
  let second: RunningShop;
  let cable: Awaited<ReturnType<typeof cableTo>>;
  let varnishUrl: string;
  let stopVarnish: () => Promise<void>;

  const read = async (origin: string, path: string, cookie = '') => {
    const response = await fetch(origin + path, { headers: { cookie } });
    return { status: response.status, headers: response.headers, html: await response.text() };
  };
  /** Varnish names two transactions when it answers from its own memory. */
  const isInVarnish = async (path: string, cookie = '') =>
    (await read(varnishUrl, path, cookie)).headers.get('x-varnish')?.includes(' ');

  beforeAll(async () => {
    const { databaseUrl } = shop.application.settings;
    const port = await freePort();
    varnishUrl = `http://127.0.0.1:${port}`;
    cable = await cableTo(databaseUrl);
    const common = {
      CERISE_VARNISH: varnishUrl,
      CERISE_TRUST_PROXY: '1',
      CERISE_SECRET_KEY: 'the same on both',
    };
    [first, second] = await Promise.all([
      startShop({ variables: { ...common, DATABASE_URL: databaseUrl, CERISE_WORKERS: '2' } }),
      startShop({ variables: { ...common, DATABASE_URL: cable.url } }),
    ]);
    stopVarnish = startVarnish(port, [first.variables.PORT, second.variables.PORT]);
    await vi.waitUntil(() => isInVarnish('/').catch(() => false), PATIENTLY);
  });

  afterAll(async () => {
    cable?.plugIn();
    await Promise.all([first?.stop(), second?.stop()]);
    await stopVarnish?.();
    cable?.close();
  });

  it('share a page among visitors, but not across currencies, and never a private one', async () => {
    await expect.poll(() => isInVarnish('/?p=1'), PATIENTLY).toBe(true);
    await expect.poll(() => isInVarnish('/?utm_source=mail&p=1', 'cerise_session=abc'), PATIENTLY).toBe(true);
    expect(await isInVarnish('/?p=1', 'a=b; currency=EUR')).toBe(false);
    expect([await isInVarnish('/checkout/cart'), await isInVarnish('/checkout/cart')]).toEqual([
      false,
      false,
    ]);
    expect((await read(varnishUrl, '/')).headers.has('x-cerise-keys')).toBe(false);

    const passedOnByProxy = { 'x-cerise-ban': 'abc', 'x-forwarded-for': '127.0.0.9' };
    expect((await fetch(varnishUrl, { method: 'BAN', headers: passedOnByProxy })).status).toBe(403);
  });

  it('show an edit made on one everywhere, and keep unrelated pages', async () => {
    const product = await createProduct(shop, { sku: 'edited', attributes: { url_key: 'edited' } });
    await createProduct(shop, { sku: 'unrelated', attributes: { url_key: 'unrelated' } });
    const admin = first.visitor();
    await submitSignIn(admin, await createAdmin(shop));

    for (const price of ['11.00', '12.00', '13.00']) {
      for (const origin of [first.url, first.url, second.url, varnishUrl]) await read(origin, '/edited.html');
      await admin.post('/admin/catalog/product/inlineEdit', { items: { [product.id]: { price } } });
      // Several at once, so that both workers are asked.
      const pages = await Promise.all([1, 2, 3, 4].map(() => read(first.url, '/edited.html')));
      for (const { html } of pages) expect(html).toContain(`$${price}`);
      for (const origin of [second.url, varnishUrl]) {
        await expect
          .poll(async () => (await read(origin, '/edited.html')).html, PATIENTLY)
          .toContain(`$${price}`);
      }
    }

    await new Promise((repeatsSent) => setTimeout(repeatsSent, 1_500));
    await expect.poll(() => isInVarnish('/unrelated.html'), PATIENTLY).toBe(true);
    await admin.post('/admin/catalog/product/inlineEdit', { items: { [product.id]: { name: 'Renamed' } } });
    expect(await isInVarnish('/unrelated.html')).toBe(true);
  });

  it('finish on one a cart that began on the other, and sell the last unit once', async () => {
    await createProduct(shop, { sku: 'last', stock: { qty: 1 } });
    const carts = await Promise.all(
      [first, second, first, second].map((node) => fillCart(node.visitor(), 'last')),
    );
    const nodes = [second.visitor(), first.visitor(), new Visitor(fetch, varnishUrl), first.visitor()];
    const answers = await Promise.all(carts.map((cart, index) => orderCart(nodes[index], cart)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 400, 400, 400]);
  });

  it('run a due cron job once, although both are told that a minute has passed', async () => {
    const inDatabase = (statement: ReturnType<typeof sql>) => shop.run(() => query(statement));
    await shop.run(() =>
      execute(sql`
        CREATE TABLE cron_start (id bigint);
        CREATE FUNCTION note_start() RETURNS trigger LANGUAGE plpgsql
          AS 'BEGIN INSERT INTO cron_start VALUES (NEW.id); RETURN NEW; END';
        CREATE TRIGGER note_start AFTER UPDATE ON cron_schedule
          FOR EACH ROW WHEN (NEW.status = 'running' AND NEW.id = 900000) EXECUTE FUNCTION note_start();
        DELETE FROM cron_schedule WHERE job_code = 'clean_expired_sessions';
        INSERT INTO cron_schedule (id, job_code, scheduled_at) VALUES (900000, 'clean_expired_sessions', now());
        SELECT graphile_worker.add_job('cerise_minute') FROM generate_series(1, 6)`),
    );
    const state = sql`
      SELECT status, (SELECT count(*) FROM graphile_worker.jobs WHERE task_identifier = 'cerise_minute') AS ticks
      FROM cron_schedule WHERE id = 900000`;
    await expect.poll(() => inDatabase(state), PATIENTLY).toEqual([{ status: 'success', ticks: 0 }]);
    expect(await inDatabase(sql`SELECT id FROM cron_start`)).toHaveLength(1);
  });

  it('stop serving from memory on a node whose database has gone silent, and come back', async () => {
    const product = await createProduct(shop, {
      sku: 'cut',
      attributes: { name: 'Before the cut', url_key: 'cut' },
    });
    await expect.poll(async () => (await read(second.url, '/cut.html')).headers.get('x-cache')).toBe('HIT');

    cable.unplug();
    await shop.service(Products).save({ sku: product.sku, attributes: { name: 'After the cut' } });
    await expect.poll(async () => (await read(second.url, '/health')).status, PATIENTLY).toBe(503);
    expect((await read(second.url, '/cut.html')).status).toBe(503);
    await expect
      .poll(async () => (await read(varnishUrl, '/cut.html')).html, PATIENTLY)
      .toContain('After the cut');

    cable.plugIn();
    await expect
      .poll(async () => (await read(second.url, '/cut.html')).html, PATIENTLY)
      .toContain('After the cut');
  });
});
