import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { db, execute, sql } from '#framework/db';
import { encrypt } from '#framework/security';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { OrderPayments } from '#modules/Sales/Api/OrderPayments';
import { Orders } from '#modules/Sales/Api/Orders';
import { SalesDocuments } from '#modules/Sales/Api/SalesDocuments';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { SECRET_KEY, StripeStandIn } from '#modules/Stripe/Test/standIn';
import { restAdmin } from '#testing/admin';
import { launch, type ServerProcess } from '#testing/server';
import { useShop } from '#testing/shop';
import { SmtpInbox } from '#testing/SmtpInbox';
import { Visitor } from '#testing/Visitor';
import { freePort } from '../../server/http/freePort';
import { configure } from '../pricing/fixtures';
import { cableTo } from '../support/cable';
import { fillCart, orderCart } from '../support/guestOrder';
import { mailCount, PATIENTLY, sendMailTo, skipAMinute } from './support';

describe('a web node and a job node', () => {
  const shop = useShop();
  const inbox = new SmtpInbox();
  const stripe = new StripeStandIn();
  let cable: Awaited<ReturnType<typeof cableTo>>;
  let web: ServerProcess;
  let jobs: ServerProcess;
  let client: Visitor;
  let slowRefund: Awaited<ReturnType<typeof beginSlowRefund>>;

  const startNode = (role: string, port: number) =>
    launch({
      HOST: '127.0.0.1',
      PORT: String(port),
      DATABASE_URL: cable.url,
      CERISE_DATA_DIR: shop.application.settings.dataDirectory,
      CERISE_DEMO: '0',
      CERISE_ROLE: role,
      CERISE_WORKERS: '1',
      CERISE_STRIPE_API_URL: stripe.url,
    });

  async function order(email: string): Promise<void> {
    expect((await orderCart(client, await fillCart(client, 'mug'), email)).status).toBe(200);
  }

  async function expectMailTo(addresses: string[]): Promise<void> {
    const counts = async () => {
      await skipAMinute(shop);
      return addresses.map((address) => mailCount(inbox, address));
    };
    await expect.poll(counts, { ...PATIENTLY, interval: 500 }).toEqual(addresses.map(() => 1));
  }

  /** The shop takes twenty seconds to give up, so the other outages happen meanwhile. */
  async function beginSlowRefund(origin: string) {
    const { id } = await createOrder(shop, undefined, { payment: { method: 'stripe' } });
    const intent = { id: 'pi_0', status: 'succeeded', amount_received: 1500 };
    stripe.sessions.push({ id: 'cs_0', payment_intent: intent } as any);
    const paid = { type: 'capture', reference: intent.id, amount: '15', currency: 'USD' } as const;
    await shop.service(OrderPayments).register(id, paid);
    const { invoices } = await shop.service(SalesDocuments).forOrder(id);

    const admin = new Visitor(fetch, origin);
    Object.assign(admin.headers, (await restAdmin(shop)).headers);
    const send = () => admin.json('POST', `/rest/V1/invoice/${invoices[0].id}/refund`, { isOnline: true });
    stripe.fault = 'slow';
    const answer = send();
    await vi.waitUntil(() => stripe.refunds.length > 0, PATIENTLY);
    return { orderId: id, answer, second: await send() };
  }

  beforeAll(async () => {
    await Promise.all([inbox.start(), stripe.start()]);
    const key = await shop.run(() => encrypt(SECRET_KEY));
    await configure(shop, {
      'payment/stripe/active': 1,
      'payment/stripe/secret_key': key,
      'payment/stripe/webhook_secret': key,
    });
    await sendMailTo(shop, inbox);
    await createProduct(shop, { sku: 'mug' });
    cable = await cableTo(shop.application.settings.databaseUrl);
    const [webPort, jobsPort] = await Promise.all([freePort(), freePort()]);
    const origin = `http://127.0.0.1:${webPort}`;
    client = new Visitor(fetch, origin);
    web = await startNode('web', webPort);
    slowRefund = await beginSlowRefund(origin);
    jobs = await startNode('jobs', jobsPort);
  });

  afterAll(async () => {
    stripe.stop();
    await Promise.all([web?.end('SIGKILL'), jobs?.end('SIGKILL'), inbox.stop()]);
    cable?.close();
  });

  it('sell while the mail server is down, say why the mail waits, and send it later unaided', async () => {
    const toAddress = 'patient@example.com';
    await inbox.stop();
    await order(toAddress);
    const mail = () => shop.run(() => db().emailMessage.findFirst({ where: { toAddress } }));
    await expect.poll(mail, PATIENTLY).toMatchObject({
      status: 'queued',
      lastError: expect.stringContaining('Could not reach the mail server 127.0.0.1'),
    });
    await inbox.start();
    await expect.poll(() => mailCount(inbox, toAddress), PATIENTLY).toBe(1);
  });

  it('finish the job of a worker that was killed in the middle of it', async () => {
    inbox.stalled = [];
    await order('killed@example.com');
    await vi.waitUntil(() => inbox.stalled.length > 0, PATIENTLY);
    await jobs.end('SIGKILL');
    inbox.stalled = undefined;
    jobs = await startNode('jobs', await freePort());
    await expectMailTo(['killed@example.com']);
  });

  it('tell the merchant that a slow provider has not confirmed, and refund once', async () => {
    const { orderId, answer, second } = slowRefund;
    expect([second.status, (await answer).status]).toEqual([400, 400]);
    expect(second.body.message).toContain('waiting for an answer from the payment provider');
    expect((await answer).body.message).toContain('It will be asked again by itself');

    stripe.fault = undefined;
    await shop.run(() =>
      execute(sql`UPDATE graphile_worker._private_jobs SET run_at = run_at - interval '1 minute'`),
    );
    await expect
      .poll(() => shop.service(Orders).get(orderId), PATIENTLY)
      .toMatchObject({ baseTotalRefunded: '15' });
    expect(stripe.refunds).toHaveLength(1);
  });

  it('say that the database is away, and then go on with the carts and jobs that it interrupted', async () => {
    const cart = await fillCart(client, 'mug');
    const shoppers = ['one', 'two', 'three'].map((name) => `${name}@example.com`);
    const stalled = (inbox.stalled = []);
    for (const address of shoppers) await order(address);
    await vi.waitUntil(() => stalled.length >= shoppers.length, PATIENTLY);

    cable.cut();
    // Every job in progress now ends, and cannot say so.
    inbox.stalled = undefined;
    for (const hangUp of stalled) hangUp();
    await expect.poll(async () => (await client.fetch('/health')).status, PATIENTLY).toBe(503);
    const page = await client.fetch('/');
    expect([page.status, page.headers.get('retry-after')]).toEqual([503, '5']);
    expect(await page.text()).toContain('The shop cannot reach its database');
    expect((await orderCart(client, cart)).status).toBe(503);
    const log = () => readFileSync(join(shop.application.settings.dataDirectory, 'log/cerise.log'), 'utf8');
    await vi.waitUntil(() => log().split('Failed to release job').length > shoppers.length, PATIENTLY);

    cable.plugIn();
    await expect
      .poll(async () => (await orderCart(client, cart, 'late@example.com')).status, PATIENTLY)
      .toBe(200);
    await expectMailTo([...shoppers, 'late@example.com']);
    expect((await shop.command('doctor')).output).toContain('The books are in order.');
  });
});
