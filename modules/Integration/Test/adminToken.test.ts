import { expect, test } from 'vitest';
import { z } from 'zod';
import { execute, sql } from '#framework/db';
import { currentAdmin } from '#modules/Backend/Api/access';
import { createAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';

class Me {
  static schemas = { get: { input: z.object({}), output: z.string() } };
  get = async () => (await currentAdmin()).username;
}

const route = (name: string, resource: string) => `<route url="/V1/${name}" method="GET">
  <service class="Acme\\Me\\Model\\Me" method="get"/><resources><resource ref="${resource}"/></resources></route>`;
const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Me', {
      'etc/webapi.xml': `<routes>${route('me', 'Magento_Backend::dashboard')}${route('mine', 'self')}</routes>`,
      'Model/Me.ts': Me,
    }),
});

const TOKEN_PATH = '/rest/V1/integration/admin/token';

async function clientOf(user: object) {
  const client = shop.visitor();
  client.headers.authorization = `Bearer ${(await client.json('POST', TOKEN_PATH, user)).body}`;
  return client;
}

test('a token acts as its user until it expires, but never as a customer', async () => {
  const user = await createAdmin(shop);
  const client = await clientOf(user);
  expect((await client.json('GET', '/rest/V1/me')).body).toBe(user.username);
  expect((await client.json('GET', '/rest/V1/mine')).status).toBe(401);
  await shop.run(() => execute(sql`UPDATE admin_token SET expires_at = now() - interval '1 second'`));
  expect((await client.json('GET', '/rest/V1/me')).status).toBe(401);
});

test('a new password ends the token, and the old one then gets 401', async () => {
  const user = await createAdmin(shop);
  const client = await clientOf(user);
  await shop.command('admin:user:create', [], { adminUser: user.username });
  expect((await client.json('GET', '/rest/V1/me')).status).toBe(401);
  expect((await client.json('POST', TOKEN_PATH, user)).status).toBe(401);
});

test('an admin session is no token, and a token is no session', async () => {
  expect((await (await signedInAdmin(shop)).json('GET', '/rest/V1/me')).status).toBe(401);
  expect((await (await clientOf(await createAdmin(shop))).fetch('/admin/admin/dashboard')).status).toBe(302);
});
