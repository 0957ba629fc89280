import { TOTP } from 'otpauth';
import { expect, onTestFinished, test } from 'vitest';
import { deleteConfig, saveConfig } from '#framework/config';
import { db, execute, sql } from '#framework/db';
import { createAdmin, submitSignIn } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { stepOf } from '../Model/TwoFactor/totp';
import { updateUser } from '../Model/users';

const shop = useShop();
const OWN_PAGE = '/admin/admin/system_account/twofactor';
const CODE_PAGE = '/admin/admin/auth/code';

type User = Awaited<ReturnType<typeof createAdmin>>;

const isSignedIn = async (visitor: Visitor) => (await visitor.fetch(OWN_PAGE)).status === 200;
const secretOn = (html: string) => /<code[^>]*>([A-Z2-7 ]+)</.exec(html)?.[1]?.replaceAll(' ', '') ?? '';
const codeOf = (secret: string, seconds = 0) =>
  new TOTP({ secret }).generate({ timestamp: Date.now() + seconds * 1000 });
const askToken = (path: string, { username, password }: User, otp?: string) =>
  shop.visitor().json('POST', `/rest/V1/${path}`, { username, password, otp });

async function afterPassword(user: User) {
  const visitor = shop.visitor();
  await submitSignIn(visitor, user);
  return visitor;
}

async function enrolled() {
  const user = await createAdmin(shop);
  const [visitor, older] = [await afterPassword(user), await afterPassword(user)];
  const secret = secretOn(await visitor.html(OWN_PAGE));
  const answer = await visitor.post(OWN_PAGE, { code: codeOf(secret), currentPassword: user.password });
  const recovery = (await answer.text()).match(/(?:[A-Z2-7]{6}-){3}[A-Z2-7]{6}/g) ?? [];
  return { user, visitor, older, secret, recovery };
}

test('codes are those of RFC 6238, and last half a minute either way', () => {
  const stepAt = (seconds: number) => stepOf('GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ', '081 804', seconds * 1000);
  const steps = [-60, -30, 0, 30, 60].map((offset) => stepAt(1111111109 + offset));
  expect(steps).toEqual([undefined, 37037036, 37037036, 37037036, undefined]);
});

test('turning it on ends other sessions, and stores nothing that can be read', async () => {
  const { user, visitor, older, secret, recovery } = await enrolled();
  expect(recovery).toHaveLength(8);
  expect([await isSignedIn(visitor), await isSignedIn(older)]).toEqual([true, false]);
  const stored = await shop.run(async () => [
    await db().adminTwoFactor.findUniqueOrThrow({ where: { userId: user.id } }),
    await db().session.findMany(),
  ]);
  expect(JSON.stringify(stored)).not.toMatch(new RegExp([secret, ...recovery].join('|')));

  expect((await visitor.post(OWN_PAGE, { currentPassword: 'wrong' })).status).toBe(400);
  expect(await isSignedIn(await afterPassword(user))).toBe(false);
  await visitor.post(OWN_PAGE, { currentPassword: user.password });
  expect(await isSignedIn(await afterPassword(user))).toBe(true);
});

test('the password alone opens nothing, and each code works once, also in parallel', async () => {
  const { user, secret, recovery } = await enrolled();
  const asked = await submitSignIn(shop.visitor(), { ...user, next: OWN_PAGE });
  expect(asked.headers.get('location')).toBe(`${CODE_PAGE}?next=${encodeURIComponent(OWN_PAGE)}`);
  expect((await askToken('integration/admin/token', user)).status).toBe(401);

  for (const code of [codeOf(secret, 30), recovery[0]?.toLowerCase()]) {
    const rivals = [await afterPassword(user), await afterPassword(user)];
    await Promise.all(rivals.map((rival) => rival.post(CODE_PAGE, { code })));
    expect((await Promise.all(rivals.map(isSignedIn))).sort()).toEqual([false, true]);
  }
  const byRest = () => askToken('tfa/provider/google/authenticate', user, recovery[1]);
  expect([(await byRest()).status, (await byRest()).status]).toEqual([200, 401]);
});

test('five wrong codes stop even the right one, and the command lets the user back in', async () => {
  const { user, recovery } = await enrolled();
  const guesser = await afterPassword(user);
  for (let guess = 0; guess < 5; guess++) await guesser.post(CODE_PAGE, { code: 'wrong' });
  expect((await (await afterPassword(user)).post(CODE_PAGE, { code: recovery[0] })).status).toBe(429);

  await shop.command('admin:user:reset-two-factor', [user.username]);
  expect(await isSignedIn(await afterPassword(user))).toBe(true);
});

test.each([
  ['a new password', (user: User) => updateUser(user.id, { password: 'another long password' })],
  [
    'ten minutes',
    () => execute(sql`UPDATE session SET data = jsonb_set(data, '{awaited_code,expiry}', '1')`),
  ],
])('the code is no longer taken after %s', async (_name, pass) => {
  const { user, recovery } = await enrolled();
  const visitor = await afterPassword(user);
  await shop.run<unknown>(() => pass(user));
  await visitor.post(CODE_PAGE, { code: recovery[0] });
  expect(await isSignedIn(visitor)).toBe(false);
});

test('where it is required, a user gets in only by setting it up', async () => {
  await shop.run(() => saveConfig('admin/security/two_factor_required', '1'));
  onTestFinished(() => shop.run(() => deleteConfig('admin/security/two_factor_required')));
  const user = await createAdmin(shop);
  expect((await askToken('integration/admin/token', user)).status).toBe(401);
  expect((await askToken('tfa/provider/google/authenticate', user, '123456')).status).toBe(401);

  const visitor = await afterPassword(user);
  const secret = secretOn(await visitor.html(CODE_PAGE));
  const refused = await visitor.post(CODE_PAGE, { code: 'wrong' });
  expect(secretOn(await refused.text())).toBe(secret);
  expect(await isSignedIn(visitor)).toBe(false);
  await visitor.post(CODE_PAGE, { code: codeOf(secret) });
  expect(await isSignedIn(visitor)).toBe(true);
});
