import { expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { resolve } from '#framework/context';
import { execute, sql } from '#framework/db';
import { Customers } from '#modules/Customer/Api/Customers';
import { createCustomer, PASSWORD, signedInCustomer } from '#modules/Customer/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import { lastMailTo, mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';
import { Subscriptions } from '../Api/Subscriptions';
import CleanUnconfirmed from '../Cron/CleanUnconfirmed';

const shop = useShop();
const statusOf = async (email: string) =>
  (await shop.service(Subscriptions, { store: 'default' }).find(email))?.status;
const ask = (email: string) =>
  shop.visitor().post('/newsletter/subscriber/new', { email }, { 'x-cerise-client': email.trim() });
const linkFor = async (email: string, action: string) =>
  (await lastMailTo(shop, email)).links.find((link) => link.includes(`/subscriber/${action}/`)) ?? '';

it('subscribes only who confirms, and unsubscribes by one post from a mail program', async () => {
  const visitor = shop.visitor();
  expect(await (await ask(' Ann@Example.com ')).text()).toContain('Check your inbox');
  const confirm = await linkFor('ann@example.com', 'confirm');
  expect(await visitor.html(confirm)).toContain('Confirm subscription');
  expect((await visitor.post(`${confirm}x`)).status).toBe(404);
  expect(await statusOf('ann@example.com')).toBe('pending');

  await Promise.all([visitor.post(confirm), visitor.post(confirm)]);
  expect(await (await ask('ann@example.com')).text()).toContain('Check your inbox');
  expect(await statusOf('ann@example.com')).toBe('subscribed');
  expect(await mailsTo(shop, 'ann@example.com')).toHaveLength(2);

  const unsubscribe = await linkFor('ann@example.com', 'unsubscribe');
  const admin = await signedInAdmin(shop, ['Cerise_Newsletter::subscriber']);
  const csv = await admin.html('/admin/mui/export/gridToCsv?namespace=newsletter_subscriber_listing');
  expect(csv).toContain('"ann@example.com","Subscribed"');
  expect(csv).toContain(unsubscribe);

  expect((await visitor.post(confirm.replace('confirm', 'unsubscribe'))).status).toBe(404);
  await visitor.fetch(unsubscribe);
  expect(await statusOf('ann@example.com')).toBe('subscribed');
  await visitor.post(unsubscribe, { 'List-Unsubscribe': 'One-Click' }, { 'sec-fetch-site': 'cross-site' });
  expect(await statusOf('ann@example.com')).toBe('unsubscribed');
  await ask('ann@example.com');
  expect((await visitor.post(confirm)).status).toBe(404);
});

it('refuses a bad address and a flood, and forgets a request that lapses', async () => {
  expect(await (await ask('not an address')).text()).toMatch(
    /value="not an address".*Enter an email address/,
  );
  const statuses = [];
  for (let count = 0; count < 4; count++) statuses.push((await ask('bob@example.com')).status);
  expect(statuses).toEqual([200, 200, 200, 429]);

  await shop.run(() =>
    execute(sql`UPDATE newsletter_subscriber SET requested_at = now() - interval '8 days'`),
  );
  expect((await shop.visitor().post(await linkFor('bob@example.com', 'confirm'))).status).toBe(404);
  await shop.run(() => resolve(CleanUnconfirmed).execute());
  expect([await statusOf('bob@example.com'), await statusOf('ann@example.com')]).toEqual([
    undefined,
    'unsubscribed',
  ]);
});

it("follows a customer's choice, their new address and their deletion", async () => {
  const customer = await createCustomer(shop);
  const visitor = await signedInCustomer(shop, customer);
  await visitor.post('/newsletter/manage/save', { is_subscribed: 1 });
  await visitor.post(await linkFor(customer.email, 'confirm'));
  expect(await visitor.html('/newsletter/manage')).toContain(`Our newsletter goes to ${customer.email}`);
  expect(await visitor.html('/customer/privacy/export')).toMatch(/"status": ?"subscribed"/);

  await shop.service(Customers).save({ id: customer.id, email: 'moved@example.com' });
  expect([await statusOf(customer.email), await statusOf('moved@example.com')]).toEqual([
    'unsubscribed',
    'pending',
  ]);
  await shop.service(Customers).delete(customer.id);
  expect(await statusOf('moved@example.com')).toBeUndefined();
});

it('asks at registration', async () => {
  const fields = {
    firstname: 'Cy',
    lastname: 'Lee',
    email: 'cy@example.com',
    password: PASSWORD,
    password_confirmation: PASSWORD,
  };
  await shop.visitor().post('/customer/account/createPost', { ...fields, is_subscribed: 1 });
  expect(await statusOf('cy@example.com')).toBe('pending');
});

it('goes away when it is switched off', async () => {
  expect(await shop.visitor().html('/')).toContain('Join our newsletter');
  await shop.run(() => saveConfig('newsletter/general/active', '0'));
  expect(await shop.visitor().html('/')).not.toContain('Join our newsletter');
  expect((await ask('dee@example.com')).status).toBe(404);
});
