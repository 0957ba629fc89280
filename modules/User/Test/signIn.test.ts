import { expect, test, vi } from 'vitest';
import { db, execute, sql } from '#framework/db';
import { createAdmin, signedInAdmin, submitSignIn } from '#testing/admin';
import { useShop } from '#testing/shop';
import { updateUser } from '../Model/users';
import CreateFirstAdmin from '../Observer/CreateFirstAdmin';

const shop = useShop();
const DASHBOARD = '/admin/admin/dashboard';

test('the first start makes an administrator and shows the password once', async () => {
  vi.stubEnv('CERISE_ADMIN_USER', '');
  vi.stubEnv('CERISE_ADMIN_PASSWORD', '');
  const lines: string[] = [];
  const start = { progress: () => undefined, announce: (line: string) => void lines.push(line) };
  await shop.run(() => new CreateFirstAdmin().execute(start));
  await shop.run(() => new CreateFirstAdmin().execute(start));
  expect(lines).toHaveLength(2);

  const password = /password: (\S+)/.exec(lines.join('\n'))?.[1] ?? '';
  const visitor = shop.visitor();
  await submitSignIn(visitor, { username: 'Admin', password });
  expect(await visitor.html(DASHBOARD)).toContain('<h1 class="page-title">Dashboard</h1>');
  const stored = await shop.run(() => db().adminUser.findFirstOrThrow());
  expect(stored.passwordHash).toMatch(/^\$argon2id\$/);
});

test('signing in leads back to the page that was asked for, but never to another site', async () => {
  const user = await createAdmin(shop);
  const asked = await shop.visitor().fetch(DASHBOARD);
  expect(asked.headers.get('location')).toBe(`/admin/admin/auth/login?next=${encodeURIComponent(DASHBOARD)}`);

  const inside = await submitSignIn(shop.visitor(), { ...user, next: DASHBOARD });
  const outside = await submitSignIn(shop.visitor(), { ...user, next: '//shop.example/' });
  expect([inside, outside].map(({ headers }) => headers.get('location'))).toEqual([DASHBOARD, '/admin/']);
});

test('signing in replaces the session token, and signing out ends it', async () => {
  const user = await createAdmin(shop);
  const visitor = shop.visitor();
  await submitSignIn(visitor, user);
  const first = visitor.cookies.get('cerise_admin');
  await submitSignIn(visitor, user);
  const second = visitor.cookies.get('cerise_admin') ?? '';
  expect(second).not.toBe(first);

  await visitor.post('/admin/admin/auth/logout');
  visitor.cookies.set('cerise_admin', second);
  expect((await visitor.fetch(DASHBOARD)).status).toBe(302);
});

test.each([
  ['a new password', [{ password: 'another long password' }]],
  ['being disabled, even for a moment', [{ isActive: false }, { isActive: true }]],
])('%s ends the sessions of a user', async (_name, changes) => {
  const user = await createAdmin(shop);
  const visitor = shop.visitor();
  await submitSignIn(visitor, user);
  for (const change of changes) await shop.run(() => updateUser(user.id, change));
  expect((await visitor.fetch(DASHBOARD)).status).toBe(302);
});

test('a session ends twelve hours after signing in, however busy it is', async () => {
  const visitor = await signedInAdmin(shop);
  const statusAfter = async (hours: number) => {
    const since = String(Date.now() - hours * 3_600_000);
    await shop.run(() =>
      execute(sql`UPDATE session SET data = jsonb_set(data, '{admin_user,since}', ${since})`),
    );
    return (await visitor.fetch(DASHBOARD)).status;
  };
  expect([await statusAfter(11), await statusAfter(13)]).toEqual([200, 302]);
});

test('a POST without the form key changes nothing', async () => {
  const visitor = await signedInAdmin(shop);
  delete visitor.headers['x-form-key'];
  expect((await visitor.post('/admin/admin/auth/logout')).status).toBe(400);
  expect((await visitor.fetch(DASHBOARD)).status).toBe(200);
});

test('a script whose session has expired gets 401, and its form key works again after signing in', async () => {
  const user = await createAdmin(shop);
  const visitor = shop.visitor();
  await submitSignIn(visitor, user);
  const formKey = visitor.headers['x-form-key'];
  await shop.run(() => execute(sql`UPDATE session SET expires_at = now()`));

  expect(await visitor.json('POST', '/admin/admin/auth/logout')).toMatchObject({
    status: 401,
    body: { ajaxExpired: 1 },
  });
  await submitSignIn(visitor, user);
  expect(visitor.headers['x-form-key']).toBe(formKey);
});

test('of many parallel guesses only ten are tried, and other users can still sign in', async () => {
  const user = await createAdmin(shop);
  const guesses = Array.from({ length: 14 }, () =>
    submitSignIn(shop.visitor(), { ...user, password: 'wrong' }),
  );
  const statuses = (await Promise.all(guesses)).map(({ status }) => status);
  expect(statuses.filter((status) => status === 429)).toHaveLength(4);
  expect((await submitSignIn(shop.visitor(), user)).status).toBe(429);
  await signedInAdmin(shop);

  await shop.run(() => execute(sql`UPDATE throttle SET ends_at = now()`));
  expect((await submitSignIn(shop.visitor(), user)).status).toBe(303);
});
