import { expect, onTestFinished, test, vi } from 'vitest';
import { createCustomer, restCustomer, signedInCustomer } from '#modules/Customer/Test/fixtures';
import { disableTwoFactor } from '#modules/User/Model/TwoFactor/factors';
import { updateUser } from '#modules/User/Model/users';
import { db } from '#framework/db';
import { createAdmin, submitSignIn } from '#testing/admin';
import { lastMailTo, mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';

const shop = useShop();
const statusesOf = (path: string, ...visitors: Visitor[]) =>
  Promise.all(visitors.map(async (visitor) => (await visitor.fetch(path)).status));

test('a customer signs out everywhere else, and stays signed in here', async () => {
  const customer = await createCustomer(shop);
  const [here, there] = [await signedInCustomer(shop, customer), await signedInCustomer(shop, customer)];
  const app = await restCustomer(shop, customer);
  await here.post('/customer/account/endSessions');
  expect(await statusesOf('/customer/account', here, there)).toEqual([200, 302]);
  expect(await statusesOf('/rest/V1/customers/me', app)).toEqual([401]);
});

test('an admin user signs out everywhere else, and stays signed in here', async () => {
  const user = await createAdmin(shop, []);
  const [here, there] = [shop.visitor(), shop.visitor()];
  for (const visitor of [here, there]) await submitSignIn(visitor, user);
  await here.post('/admin/admin/system_account/endsessions');
  expect(await statusesOf('/admin/admin/system_account', here, there)).toEqual([200, 302]);
});

test("a customer's session ends after 30 days, however often it is used", async () => {
  const visitor = await signedInCustomer(shop, await createCustomer(shop));
  const start = Date.now();
  const clock = vi.spyOn(Date, 'now');
  onTestFinished(() => clock.mockRestore());
  for (const [days, status] of [
    [29, 200],
    [31, 302],
  ]) {
    clock.mockReturnValue(start + days * 86_400_000);
    expect(await statusesOf('/customer/account', visitor)).toEqual([status]);
  }
});

test('an admin user is told, at the address from before, of each change to how they sign in', async () => {
  const { id, username } = await createAdmin(shop);
  await shop.run(() => updateUser(id, { email: 'old@example.com' }));
  await shop.run(() => updateUser(id, { firstName: 'Ada' }));
  expect(await mailsTo(shop, 'old@example.com')).toEqual([]);

  await shop.run(() => updateUser(id, { email: 'new@example.com', password: 'a new and longer one' }));
  const { text } = await lastMailTo(shop, 'old@example.com');
  expect(text).toContain(`${username} has a new password`);
  expect(text).toContain(`${username} no longer has this email address`);

  await shop.run(async () => {
    await db().adminTwoFactor.create({ data: { userId: id, secret: '', lastStep: 0, recoveryHashes: [] } });
    await disableTwoFactor(id);
  });
  expect(await mailsTo(shop, 'new@example.com')).toMatchObject([
    { text: expect.stringContaining('Two-factor sign-in has been turned off') },
  ]);
});

test('ending other sessions takes no password, so it does not lengthen this one', async () => {
  const customer = await signedInCustomer(shop, await createCustomer(shop));
  const admin = shop.visitor();
  await submitSignIn(admin, await createAdmin(shop, []));
  const start = Date.now();
  const clock = vi.spyOn(Date, 'now');
  onTestFinished(() => clock.mockRestore());
  const statusesAround = async (hours: number, visitor: Visitor, action: string, path: string) => {
    clock.mockReturnValue(start + (hours - 1) * 3_600_000);
    await visitor.post(action);
    const before = await statusesOf(path, visitor);
    clock.mockReturnValue(start + (hours + 1) * 3_600_000);
    return [...before, ...(await statusesOf(path, visitor))];
  };
  const account = '/admin/admin/system_account';
  expect([
    await statusesAround(12, admin, `${account}/endsessions`, account),
    await statusesAround(30 * 24, customer, '/customer/account/endSessions', '/customer/account'),
  ]).toEqual([
    [200, 302],
    [200, 302],
  ]);
});
