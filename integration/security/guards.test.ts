import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { currentContext, log } from '#framework/context';
import { createCustomer, PASSWORD } from '#modules/Customer/Test/fixtures';
import { createAdmin, signedInAdmin, submitSignIn } from '#testing/admin';
import { useShop } from '#testing/shop';

const shop = useShop({ mode: 'production' });

const logText = () => readFileSync(join(shop.application.settings.dataDirectory, 'log/cerise.log'), 'utf8');
const logged = (requestId: string | null) =>
  logText()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .filter((entry) => entry.requestId === requestId);

test('the log keeps the cause of an error, and no secret that comes with it', async () => {
  const cause = new Error('postgresql://shop:HIDE@db/shop sk_test_HIDE whsec_HIDE $argon2id$v=19$HIDE');
  const err = Object.assign(new Error('Sent "Bearer HIDE"', { cause }), { code: 'E1', detail: 'HIDE' });
  const fields = { path: '/pay/token/HIDE?key=HIDE', form: { newPassword: 'a "HIDE" \\' }, order: 7 };
  const requestId = await shop.run(() => {
    log().warn({ err, ...fields }, 'Failed');
    return currentContext().requestId;
  });
  expect(logText()).not.toContain('HIDE');
  expect(logged(requestId)).toMatchObject([
    { order: 7, err: { code: 'E1', message: expect.stringContaining('postgresql://shop:***@db/shop') } },
  ]);
});

test('refusals are logged under the id that the answer carries, without what was typed', async () => {
  const visitor = shop.visitor();
  visitor.headers['x-cerise-client'] = '203.0.113.7';
  const answers = {
    'failed-attempt': await submitSignIn(visitor, { username: 'typed-name', password: 'typed-word' }),
    'cross-site': await visitor.post('/customer/account/logout', {}, { 'sec-fetch-site': 'cross-site' }),
    'form-key': await shop.visitor().post('/admin/admin/auth/login'),
    'no-right': await (await signedInAdmin(shop, [])).fetch('/admin/admin/user'),
  };
  for (const [refusal, { headers }] of Object.entries(answers)) {
    expect(logged(headers.get('x-request-id'))).toMatchObject([{ refusal }]);
  }
  const { headers } = await visitor.fetch('/rest/V1/orders/1');
  expect(logged(headers.get('x-request-id'))).toMatchObject([{ refusal: 'no-right' }]);
  expect(logText()).toContain('203.0.113.7');
  expect(logText()).not.toContain('typed-');
});

test('over HTTPS a session cookie is bound to the host, and the plain name is ignored', async () => {
  const { email } = await createCustomer(shop);
  const visitor = shop.visitor();
  const account = 'https://127.0.0.1:3000/customer/account';
  const { headers } = await visitor.post(`${account}/loginPost`, {
    login: { username: email, password: PASSWORD },
  });
  expect(headers.get('strict-transport-security')).toBe('max-age=31536000');
  const cookie = headers.getSetCookie().find((line) => line.startsWith('__Host-cerise_session='));
  expect(cookie?.split('; ')).toEqual(
    expect.arrayContaining(['Path=/', 'HttpOnly', 'Secure', 'SameSite=Lax']),
  );
  expect((await visitor.fetch(account)).status).toBe(200);

  const planted = shop.visitor();
  planted.cookies.set('cerise_session', visitor.cookies.get('__Host-cerise_session') ?? '');
  expect((await planted.fetch(account)).status).toBe(302);
});

test('a common password is refused for customers and for admins', async () => {
  const customer = { email: 'common@example.com', firstname: 'A', lastname: 'B' };
  const { body } = await shop
    .visitor()
    .json('POST', '/rest/V1/customers', { customer, password: 'Password1' });
  expect(body.message).toContain('too common');
  const { username: adminUser } = await createAdmin(shop);
  const change = shop.command('admin:user:create', [], { adminUser, adminPassword: '1qaz2wsx3edc' });
  await expect(change).rejects.toThrow('too common');
});
