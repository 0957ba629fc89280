import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { captureStatements, db, execute, sql, transaction } from '#framework/db';
import { resolve } from '#framework/context';
import { dispatch } from '#framework/event';
import { decrypt } from '#framework/security';
import { Products } from '#modules/Catalog/Api/Products';
import { productInput } from '#modules/Catalog/Test/fixtures';
import { TOPIC_NAMES } from '#modules/Webhook/Model/topics';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { fillCart, orderCart } from '../support/guestOrder';
import { simpleProduct, useRestAdmin } from './support';

const shop = useShop();
const api = useRestAdmin(shop);

const received: { headers: IncomingHttpHeaders; body: string }[] = [];
let answer: number | 'hang up' = 204;
const receiver = createServer(async (request, response) => {
  received.push({ headers: request.headers, body: await text(request) });
  if (answer === 'hang up') request.socket.destroy();
  else response.writeHead(answer, { location: '/elsewhere' }).end();
});

let merchant: Visitor;
let form: object;
beforeAll(async () => {
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  merchant = await signedInAdmin(shop);
  merchant.headers['x-form-submit'] = 'stay';
  form = {
    name: 'ERP',
    url: `http://127.0.0.1:${(receiver.address() as AddressInfo).port}/in`,
    topics: TOPIC_NAMES,
  };
});
afterAll(() => void receiver.close());

const saveWebhook = (fields: object, admin = merchant) =>
  admin.json('POST', '/admin/admin/webhook/save', { ...form, ...fields });
const placeOrder = async () => (await orderCart(shop.visitor(), await fillCart(shop.visitor(), 'tea'))).body;
const latest = () => shop.run(() => db().webhookDelivery.findFirstOrThrow({ orderBy: { id: 'desc' } }));

async function delivered() {
  await shop.runJobs();
  return received.splice(0);
}

async function laterOn() {
  await shop.run(async () => {
    await execute(sql`UPDATE webhook_delivery SET due_at = now() WHERE status = 'pending'`);
    await execute(sql`UPDATE webhook SET paused_until = 'epoch'`);
    await dispatch('minute_passed', { now: new Date() });
  });
  return delivered();
}

test('without webhooks, an order and a batch of products ask nothing about them', async () => {
  await api.post('products', simpleProduct('tea'));
  const statements = await captureStatements(async () => {
    await placeOrder();
    await shop.service(Products).saveMany([productInput(), productInput()]);
  });
  expect(statements.join()).toMatch(/sales_order.*catalog_product/s);
  expect(statements.filter((statement) => /webhook/i.test(statement))).toEqual([]);
});

test("a webhook needs a web address and its topics' rights, and reaches a private address only if allowed", async () => {
  expect((await saveWebhook({ url: 'not an address' })).status).toBe(400);
  expect((await saveWebhook({}, await signedInAdmin(shop, ['Cerise_Webhook::webhooks']))).status).toBe(403);
  await saveWebhook({});
  await api.put('products/tea', { product: { price: 11 } });
  expect(await delivered()).toEqual([]);
  expect((await latest()).outcome).toMatch(/private address/);

  await shop.command('config:set', ['admin/security/private_webhooks', '1']);
  const [message] = await laterOn();
  const { secret } = await shop.run(async () => ({
    secret: decrypt((await db().webhook.findFirstOrThrow()).secret),
  }));
  const signed = [message?.headers['webhook-id'], message?.headers['webhook-timestamp'], message?.body].join(
    '.',
  );
  const expected = createHmac('sha256', Buffer.from(secret.slice(6), 'base64'))
    .update(signed)
    .digest('base64');
  expect(message?.headers['webhook-signature']).toBe(`v1,${expected}`);
  expect(JSON.parse(message?.body ?? '')).toMatchObject({ type: 'product.updated', data: { sku: 'tea' } });
});

test('every topic is sent, and nothing of a change that rolls back', async () => {
  const failing = async () => {
    await resolve(Products).save(productInput({ sku: 'undone' }));
    throw new Error('Undo');
  };
  await expect(shop.run(() => transaction(failing))).rejects.toThrow('Undo');
  expect(await delivered()).toEqual([]);

  const orderId = await placeOrder();
  for (const step of ['invoice', 'ship', 'refund']) await api.post(`order/${orderId}/${step}`, {});
  await api.post(`orders/${await placeOrder()}/cancel`);
  await api.post('products', simpleProduct('cup'));
  await api.put('products/cup', { product: { price: 3 } });
  await api.delete('products/cup');
  const customer = await api.post('customers', {
    customer: { email: 'a@example.com', firstname: 'A', lastname: 'B' },
  });
  await api.put(`customers/${customer.id}`, { customer: { ...customer, lastname: 'C' } });
  await api.delete(`customers/${customer.id}`);

  const messages = (await delivered()).map(({ body }) => JSON.parse(body));
  expect(new Set(messages.map(({ type }) => type))).toEqual(new Set(TOPIC_NAMES));
  const dataOf = (topic: string) => messages.filter(({ type }) => type === topic).map(({ data }) => data);
  expect(dataOf('stock.changed').map(({ sku, qty }) => `${sku} ${qty}`)).toEqual([
    'tea 98',
    'tea 97',
    'tea 98',
    'cup 100',
  ]);
  expect(dataOf('order.invoiced')).toMatchObject([{ order_id: Number(orderId), invoice_id: 1 }]);
});

test('a failure is tried again under the same id until it is given up, and a merchant can send it again', async () => {
  answer = 'hang up';
  await api.put('products/tea', { product: { price: 12 } });
  const tries = await delivered();
  expect(await latest()).toMatchObject({ status: 'pending', attempts: 1 });
  answer = 302;
  for (let round = 0; round < 9; round++) tries.push(...(await laterOn()));
  expect([tries.length, new Set(tries.map(({ headers }) => headers['webhook-id'])).size]).toEqual([9, 1]);
  const failed = await latest();
  expect(failed).toMatchObject({ status: 'failed', outcome: 'HTTP 302' });

  answer = 200;
  await merchant.json('POST', '/admin/admin/webhook/resend', { selected: [String(failed.id)] });
  expect(await delivered()).toHaveLength(1);
  const listing = await merchant.json('GET', '/admin/mui/index/render?namespace=webhook_delivery_listing');
  expect(listing.body.items).toContainEqual(
    expect.objectContaining({ record: 'tea', attempts: 10, status: 'delivered' }),
  );

  await saveWebhook({ id: failed.webhookId, isActive: false });
  await api.put('products/tea', { product: { price: 13 } });
  expect((await latest()).id).toBe(failed.id);
});
