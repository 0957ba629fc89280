import { expect, test } from 'vitest';
import { purge } from '#framework/cache';
import { db } from '#framework/db';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { STORE_TAG } from '#modules/Store/Api/Stores';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { lastMailTo } from '#testing/mail';
import { useShop } from '#testing/shop';
import { CUSTOMER, Customers } from '../Api/Customers';
import { HOME } from './fixtures';
import { register, rest } from './requests';

const shop = useShop();
const customers = shop.service(Customers, { store: 'default' });

test("a merchant manages customers and groups by REST, in Magento's shapes", async () => {
  const admin = await restAdmin(shop);
  const { body: group } = await rest(admin, 'POST', 'customerGroups', { group: { code: 'Club' } });
  expect(
    (await rest(admin, 'PUT', `customerGroups/${group.id}`, { group: { code: 'VIP' } })).body,
  ).toMatchObject({ id: group.id, code: 'VIP' });
  const address = { ...HOME, country_id: 'US', region: { region_code: 'NY' }, default_billing: true };
  const customer = {
    email: 'rest@example.com',
    firstname: 'R',
    lastname: 'T',
    group_id: group.id,
    dob: '1990-02-03',
    gender: 2,
    addresses: [address],
  };
  const { body: made } = await rest(admin, 'POST', 'customers', { customer });
  expect(made).toMatchObject({
    ...customer,
    website_id: 1,
    default_billing: String(made.addresses[0].id),
    addresses: [{ region: { region: 'New York' } }],
  });
  expect((await lastMailTo(shop, customer.email)).subject).toBe('Choose a password for your account');
  expect(
    (await rest(admin, 'PUT', `customers/${made.id}`, { customer: { ...made, lastname: 'U' } })).body,
  ).toMatchObject({ lastname: 'U', addresses: made.addresses });

  const filter = (field: string, value: unknown) =>
    `searchCriteria[filter_groups][0][filters][0][field]=${field}&searchCriteria[filter_groups][0][filters][0][value]=${value}`;
  expect((await rest(admin, 'GET', `customers/search?${filter('group_id', group.id)}`)).body).toMatchObject({
    total_count: 1,
    items: [{ id: made.id }],
  });
  expect(
    (await rest(admin, 'GET', `customerGroups/search?${filter('code', 'VIP')}`)).body.items,
  ).toMatchObject([{ id: group.id }]);
  await rest(admin, 'DELETE', `customerGroups/${group.id}`);
  expect((await rest(admin, 'GET', `customers/${made.id}`)).body.group_id).toBe(1);
  expect((await rest(admin, 'DELETE', `customers/${made.id}`)).body).toBe(true);
  expect((await rest(admin, 'GET', `customers/${made.id}`)).status).toBe(404);
});

test('a merchant adds an attribute that the registration form then asks for', async () => {
  const admin = await signedInAdmin(shop);
  const attribute = {
    label: 'Team',
    input: 'select',
    isRequired: true,
    isVisibleOnFront: true,
    options: [{ label: 'Red' }],
  };
  const save = (code: string) =>
    admin.post('/admin/customer/attribute/save', { ...attribute, code }, { accept: 'application/json' });
  expect((await save('password')).status).toBe(400);
  await save('team');
  const red = (await shop.service(Attributes).get(CUSTOMER, 'team')).options[0]?.id;

  expect(await register(shop.visitor(), 'red@example.com')).toContain('&quot;Team&quot; is required');
  await register(shop.visitor(), 'red@example.com', { team: red });
  expect((await customers.findByEmail('red@example.com'))?.attributes).toEqual({ team: red });
  await shop.service(Attributes).delete(CUSTOMER, 'team');
});

test('a customer who is given only a website joins its default store view, not its first', async () => {
  await shop.run(async () => {
    await db().store.create({ data: { code: 'first', name: 'First', groupId: 1, sortOrder: -1 } });
    await purge([STORE_TAG]);
  });
  const admin = await restAdmin(shop);
  const create = (website_id: number) =>
    rest(admin, 'POST', 'customers', {
      customer: { email: 'site@example.com', firstname: 'S', lastname: 'T', website_id },
    });
  expect((await create(99)).status).toBe(400);
  expect((await create(1)).body).toMatchObject({ website_id: 1, store_id: 1 });
});
