import { createHmac, randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { db } from '#framework/db';
import { openApiDocument } from '#framework/webapi';
import { signedInAdmin } from '#testing/admin';
import { assertDocumented } from '#testing/openApi';
import { ADMIN } from '#testing/server';
import { useShop } from '#testing/shop';
import { ORIGIN, type Visitor } from '#testing/Visitor';

const shop = useShop();
const RIGHT = 'Cerise_Backend::store';
const ALLOWED = '/rest/V1/store/websites';

function save(admin: Visitor, fields: object) {
  const form = { resources: [RIGHT], currentPassword: ADMIN.password, ...fields };
  admin.headers['x-form-submit'] = 'stay';
  return admin.json('POST', '/admin/admin/integration/save', form);
}

async function shownKeys(admin: Visitor): Promise<string[]> {
  return (await admin.html('/admin/admin/integration')).match(/(?<=>)[\da-f]{32}(?=<)/g) ?? [];
}

async function createIntegration(name: string, fields: object = {}) {
  const admin = await signedInAdmin(shop);
  await save(admin, { name, ...fields });
  const { id } = await shop.run(() => db().integration.findUniqueOrThrow({ where: { name } }));
  return { admin, id, keys: await shownKeys(admin) };
}

function signature(
  [consumerKey = '', consumerSecret, token = '', tokenSecret]: string[],
  path: string,
  changes = {},
) {
  const parameters = new URLSearchParams({
    oauth_consumer_key: consumerKey,
    oauth_nonce: randomUUID(),
    oauth_signature_method: 'HMAC-SHA1',
    oauth_timestamp: String(Math.floor(Date.now() / 1000)),
    oauth_token: token,
    ...changes,
  });
  const text = ['GET', ORIGIN + path, parameters.toString()].map(encodeURIComponent).join('&');
  parameters.set(
    'oauth_signature',
    createHmac('sha1', `${consumerSecret}&${tokenSecret}`).update(text).digest('base64'),
  );
  return `OAuth ${[...parameters].map(([name, value]) => `${name}="${encodeURIComponent(value)}"`).join(', ')}`;
}

function get(path: string, authorization: string) {
  const client = shop.visitor();
  client.headers.authorization = authorization;
  return client.json('GET', path);
}

const refusal = (cause: RegExp) => ({ status: 401, body: { message: expect.stringMatching(cause) } });

test('a signed request has the rights of its integration, once, and a wrong one is told why', async () => {
  const { admin, keys } = await createIntegration('Signed');
  expect([keys.length, await shownKeys(admin)]).toEqual([4, []]);
  const header = signature(keys, ALLOWED);
  expect(await get(`${ALLOWED}?fields=id`, header)).toMatchObject(refusal(/signature/));
  expect((await get(ALLOWED, header)).status).toBe(200);
  expect(await get(ALLOWED, header)).toMatchObject(refusal(/nonce/));
  expect(await get('/rest/V1/orders', signature(keys, '/rest/V1/orders'))).toMatchObject(
    refusal(/authorized/),
  );

  const faults: [object, RegExp][] = [
    [{ oauth_timestamp: '1000' }, /timestamp/],
    [{ oauth_timestamp: 'now' }, /timestamp/],
    [{ oauth_signature_method: 'PLAINTEXT' }, /HMAC/],
    [{ oauth_consumer_key: 'other' }, /consumer key/],
    [{ oauth_token: 'other' }, /access token/],
  ];
  for (const [fault, cause] of faults) {
    expect(await get(ALLOWED, signature(keys, ALLOWED, fault))).toMatchObject(refusal(cause));
  }
  expect(await get(ALLOWED, signature([...keys.slice(0, 3), 'wrong'], ALLOWED))).toMatchObject(
    refusal(/signature/),
  );
  expect(await get(ALLOWED, `Bearer ${keys[2]}`)).toMatchObject(refusal(/must sign/));
});

test('a bearer token works where it is allowed, until it is replaced or switched off', async () => {
  const form = { name: 'Bearer', acceptsBearer: true };
  const { admin, id, keys } = await createIntegration(form.name, form);
  expect((await get(ALLOWED, `Bearer ${keys[2]}`)).status).toBe(200);
  const stored = await shop.run(async () => [
    await db().integration.findMany(),
    await db().session.findMany(),
  ]);
  for (const key of keys) expect(JSON.stringify(stored)).not.toContain(key);

  await save(admin, { ...form, id, replacesKeys: true });
  const [, , token] = await shownKeys(admin);
  expect((await get(ALLOWED, `Bearer ${keys[2]}`)).status).toBe(401);
  const { paths } = (await get('/rest/all/schema', `Bearer ${token}`)).body;
  expect(['/V1/store/websites', '/V1/carts/mine', '/V1/orders'].map((path) => path in paths)).toEqual([
    true,
    true,
    false,
  ]);
  await save(admin, { ...form, id, isActive: false });
  expect((await get(ALLOWED, `Bearer ${token}`)).status).toBe(401);
});

test('an integration is no way to more rights, and saving one takes the password', async () => {
  const { admin, id } = await createIntegration('Mighty', { hasAll: true });
  const clerk = await signedInAdmin(shop, ['Cerise_Integration::integrations']);
  expect((await save(clerk, { name: 'Mine' })).status).toBe(400);
  expect((await save(clerk, { id, name: 'Mighty', resources: [], replacesKeys: true })).status).toBe(400);
  expect((await save(admin, { name: 'Mine', currentPassword: 'wrong' })).status).toBe(400);
  expect(await shownKeys(clerk)).toEqual([]);
  expect(await shop.run(() => db().integration.count({ where: { name: 'Mine' } }))).toBe(0);
});

test('the OpenAPI document names each call once, and an answer that departs from it fails a test', async () => {
  const document = await shop.run(() => openApiDocument());
  const ids = Object.values(document.paths).flatMap((item) =>
    Object.values(item).map(({ operationId }) => operationId),
  );
  expect(new Set(ids).size).toBe(ids.length);
  const answer = {
    method: 'GET',
    url: ORIGIN + ALLOWED,
    status: 200,
    body: [{ id: '1', code: 'a', name: 'A' }],
  };
  expect(() => assertDocumented(document, answer)).toThrow('answer/0/id must be number');
  expect(await (await signedInAdmin(shop)).html('/admin/admin/reference')).toContain(
    '/V1/products/{sku}/media',
  );
});
