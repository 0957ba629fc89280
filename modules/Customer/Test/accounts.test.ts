import { createHash } from 'node:crypto';
import { hashRaw } from '@node-rs/argon2';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { deleteConfig, saveConfig } from '#framework/config';
import { db } from '#framework/db';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { lastMailTo, mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';
import { SmtpInbox } from '#testing/SmtpInbox';
import type { Visitor } from '#testing/Visitor';
import { CustomerAddresses } from '../Api/CustomerAddresses';
import { CUSTOMER, Customers } from '../Api/Customers';
import { ImportCustomers } from '../Api/ImportCustomers';
import { createAddress, createCustomer, HOME, PASSWORD, restCustomer, signedInCustomer } from './fixtures';

const shop = useShop();
const customers = shop.service(Customers, { store: 'default' });
const book = shop.service(CustomerAddresses);
const CONFIRM = 'customer/create_account/confirm';
const NEW_PASSWORD = 'another long phrase';

const location = (response: Response) => response.headers.get('location') ?? '';
const isSignedIn = async (visitor: Visitor) => (await visitor.fetch('/customer/account')).status === 200;
const rest = (visitor: Visitor, method: string, path: string, body?: unknown) =>
  visitor.json(method, `/rest/V1/${path}`, body);
const linkIn = async (email: string, part: string) =>
  (await lastMailTo(shop, email)).links.find((link) => link.includes(part)) ?? '';

async function submit(visitor: Visitor, path: string, fields: object) {
  return visitor.html(location(await visitor.post(`/customer/${path}`, fields)));
}
const signIn = (username: string, password: string, visitor = shop.visitor()) =>
  submit(visitor, 'account/loginPost', { login: { username, password } });
const register = (visitor: Visitor, email: string, fields = {}) =>
  submit(visitor, 'account/createPost', {
    firstname: 'Bo',
    lastname: 'Li',
    email,
    password: PASSWORD,
    ...fields,
  });

async function setUpMail() {
  const inbox = new SmtpInbox();
  await inbox.start();
  const settings = Object.entries(inbox.settings()).filter(([path]) => /host|port/.test(path));
  for (const [path, value] of settings) await shop.run(() => saveConfig(path, value));
  onTestFinished(async () => {
    for (const [path] of settings) await shop.run(() => deleteConfig(path));
    await inbox.stop();
  });
}

afterEach(() => shop.run(() => deleteConfig(CONFIRM)));

describe('registering', () => {
  test('signs in, sends a welcome, and takes no group or hidden attribute from the shopper', async () => {
    const visitor = shop.visitor();
    const page = await register(visitor, 'Bo@Example.com', { group_id: 2, groupId: 2, taxvat: 'X' });
    expect(page).toContain('Welcome, Bo.');
    expect(await customers.findByEmail('bo@example.com')).toMatchObject({ groupId: 1, attributes: {} });
    expect((await lastMailTo(shop, 'bo@example.com')).subject).toBe('Your account is ready');
    await visitor.post('/customer/account/logout');
    expect(await isSignedIn(visitor)).toBe(false);
    expect(visitor.cookies.has('cerise_vary')).toBe(false);
  });

  test('keeps a refused form, but not its password', async () => {
    const page = await register(shop.visitor(), 'typo@example.com', { password_confirmation: 'other' });
    expect(page).toContain('The two passwords are not the same.');
    expect(page).toContain('value="typo@example.com"');
    expect(page).not.toContain(PASSWORD);
  });

  test('once mail is set up, needs the link and answers alike for a taken address', async () => {
    await setUpMail();
    const { email: taken } = await createCustomer(shop);
    for (const email of ['fresh@example.com', taken]) {
      const visitor = shop.visitor();
      expect(await register(visitor, email)).toContain(`Follow the link that we have sent to ${email}.`);
      expect(await isSignedIn(visitor)).toBe(false);
    }
    expect((await lastMailTo(shop, taken)).subject).toBe('You already have an account');
    for (const email of ['free@example.com', taken]) {
      const customer = { email, firstname: 'A', lastname: 'B', addresses: [{ city: 'Nowhere' }] };
      expect((await rest(shop.visitor(), 'POST', 'customers', { customer, password: PASSWORD })).status).toBe(
        400,
      );
    }

    expect(await signIn('fresh@example.com', PASSWORD)).toContain('confirm your email address first');
    await shop.visitor().fetch(await linkIn('fresh@example.com', '/confirm'));
    expect(await signIn('fresh@example.com', PASSWORD)).toContain('Sign out');
  });
});

describe('signing in', () => {
  test('gives a new session, and returns only to a page of this shop', async () => {
    const { email } = await createCustomer(shop);
    const login = { username: email, password: PASSWORD };
    const visitor = shop.visitor();
    await visitor.post('/customer/account/loginPost', {});
    const planted = shop.visitor();
    planted.cookies.set('cerise_session', visitor.cookies.get('cerise_session') ?? 'none');
    expect(
      location(await visitor.post('/customer/account/loginPost', { login, referer: '/customer/address' })),
    ).toBe('/customer/address');
    expect(await isSignedIn(planted)).toBe(false);
    for (const referer of [
      'https://elsewhere.example',
      '//elsewhere.example',
      '/\\elsewhere.example',
      '/.//elsewhere.example',
    ]) {
      expect(location(await shop.visitor().post('/customer/account/loginPost', { login, referer }))).toBe(
        '/customer/account',
      );
    }
  });

  test('refuses a wrong password and an unknown address alike, and stops after ten tries', async () => {
    const { email } = await createCustomer(shop);
    for (const username of [email, 'nobody@example.com']) {
      const guess = (password: string) =>
        rest(shop.visitor(), 'POST', 'integration/customer/token', { username, password });
      const answers = await Promise.all(Array.from({ length: 10 }, () => guess('wrong')));
      const refusal = { status: 401, body: { message: 'The email address or the password is not right.' } };
      expect(answers).toEqual(Array(10).fill(refusal));
      expect(await signIn(username, PASSWORD)).toContain('Too many failed attempts');
    }
  });

  const SALT = 'abcdefghijklmnopqrstuvwxyz012345';
  const digest = (name: string, text: string, salt = SALT) =>
    createHash(name)
      .update(salt + text)
      .digest('hex');
  const argon = async (text: string, salt = SALT.slice(0, 16), memoryCost = 65536) =>
    (await hashRaw(text, { salt: Buffer.from(salt), timeCost: 2, memoryCost, outputLen: 32 })).toString(
      'hex',
    );

  test.each([
    ['Magento 1', async () => `${digest('md5', 'old', 'ab')}:ab`],
    ['0', async () => `${digest('md5', 'old')}:${SALT}:0`],
    ['1', async () => `${digest('sha256', 'old')}:${SALT}:1`],
    ['2', async () => `${await argon('old')}:${SALT}:2`],
    [
      '0, 1 and 3',
      async () =>
        `${await argon(digest('sha256', digest('md5', 'old', 'ab'), 'ab'), 'ab'.repeat(8), 1024)}:ab:0:1:3_32_2_1048576`,
    ],
  ])('accepts an imported hash of version %s, and replaces it', async (version, make) => {
    const row = {
      email: `${version.replace(/\W/g, '')}@old.example`,
      firstname: 'O',
      lastname: 'L',
      passwordHash: await make(),
    };
    const stored = async () =>
      (await shop.run(() => db().customer.findFirstOrThrow({ where: { email: row.email.toLowerCase() } })))
        .passwordHash;
    await shop.service(ImportCustomers).execute([row]);
    expect(await signIn(row.email, 'wrong')).toContain('is not right');
    expect(await signIn(row.email, 'old')).toContain('Sign out');
    await shop.service(ImportCustomers).execute([row]);
    expect(await stored()).toMatch(/^\$argon2id\$/);
  });

  test('an import leaves out only its bad rows, sends no mail and can be repeated', async () => {
    const good = { email: 'imported@example.com', firstname: 'I', lastname: 'M', addresses: [HOME] };
    const bad = { ...good, email: 'bad@example.com', passwordHash: `${'a'.repeat(64)}:s:3_32_2_99999999999` };
    const outcomes = await shop.service(ImportCustomers).execute([bad, good, good]);
    expect(outcomes).toMatchObject([{ error: { field: 'passwordHash' } }, { isNew: true }, { isNew: false }]);
    expect(await customers.findByEmail(bad.email)).toBeUndefined();
    expect(await book.list(Number((await customers.findByEmail(good.email))?.id))).toHaveLength(1);
    expect(await mailsTo(shop, good.email)).toEqual([]);
  });
});

describe('passwords', () => {
  test('a reset link works once, ends other sessions, and is sent at most three times', async () => {
    const customer = await createCustomer(shop);
    const elsewhere = await signedInCustomer(shop, customer);
    const visitor = shop.visitor();
    for (const email of ['nobody@example.com', ...Array(4).fill(customer.email)]) {
      expect(await submit(visitor, 'account/forgotPasswordPost', { email })).toContain(
        `If ${email} has an account`,
      );
    }
    expect(await mailsTo(shop, customer.email)).toHaveLength(3);

    const link = await linkIn(customer.email, 'createPassword');
    expect(location(await visitor.fetch(link))).toBe('/customer/account/createPassword');
    expect(await submit(visitor, 'account/resetPasswordPost', { password: 'short' })).toContain(
      'A password needs 8',
    );
    expect(await submit(visitor, 'account/resetPasswordPost', { password: NEW_PASSWORD })).toContain(
      'has been changed',
    );
    expect(await isSignedIn(elsewhere)).toBe(false);
    expect(location(await shop.visitor().fetch(link))).toBe('/customer/account/forgotpassword');
    expect(await signIn(customer.email, NEW_PASSWORD)).toContain('Sign out');
  });

  test.each([{ password: NEW_PASSWORD }, { email: 'moved@example.com' }])(
    'changing %o needs the current password, and ends every other session and token',
    async (change) => {
      const customer = await createCustomer(shop);
      const [here, elsewhere] = [
        await signedInCustomer(shop, customer),
        await signedInCustomer(shop, customer),
      ];
      const client = await restCustomer(shop, customer);
      const fields = { firstname: 'Ada', lastname: 'King', email: customer.email, ...change };
      expect(await submit(here, 'account/editPost', fields)).toContain('Enter your current password');
      expect(await submit(here, 'account/editPost', { ...fields, current_password: PASSWORD })).toContain(
        'Ada King',
      );
      expect([await isSignedIn(here), await isSignedIn(elsewhere)]).toEqual([true, false]);
      expect((await rest(client, 'GET', 'customers/me')).status).toBe(401);
      expect((await lastMailTo(shop, customer.email)).subject).toMatch(/has been changed$/);
    },
  );
});

test('a new email address waits for its link, and a taken one is answered alike', async () => {
  await shop.run(() => saveConfig(CONFIRM, '1'));
  const [customer, other] = [await createCustomer(shop), await createCustomer(shop)];
  const visitor = await signedInCustomer(shop, customer);
  for (const email of [other.email, 'next@example.com']) {
    const fields = { firstname: 'Ada', lastname: 'King', email, current_password: PASSWORD };
    expect(await submit(visitor, 'account/editPost', fields)).toContain(`we have sent to ${email}.`);
  }
  expect((await lastMailTo(shop, other.email)).subject).toBe('You already have an account');

  const link = await linkIn('next@example.com', '/confirm');
  await visitor.fetch(link.replace(/[\w-]+$/, Buffer.from('unproven@example.com').toString('base64url')));
  expect(await customers.get(customer.id)).toMatchObject({ email: customer.email, lastname: 'King' });
  await shop.visitor().fetch(link);
  expect((await customers.get(customer.id)).email).toBe('next@example.com');
  expect((await lastMailTo(shop, customer.email)).subject).toBe('Your email address has been changed');
  expect(await isSignedIn(visitor)).toBe(false);
});

describe('the address book', () => {
  const FORM = { ...HOME, country_id: 'US', region: '' };

  test('asks for the region of the chosen country without a script', async () => {
    const customer = await createCustomer(shop);
    const visitor = await signedInCustomer(shop, customer);
    const canada = await submit(visitor, 'address/formPost', {
      ...FORM,
      country_id: 'CA',
      change_country: 1,
    });
    const [, ontario] = /<option value="(\d+)">Ontario/.exec(canada) ?? [];
    expect(await submit(visitor, 'address/formPost', { ...FORM, region_id: ontario })).toContain(
      'needs a valid &quot;State',
    );
    await submit(visitor, 'address/formPost', { ...FORM, country_id: 'CA', region_id: ontario });
    const [saved] = await book.list(customer.id);
    expect(saved).toMatchObject({ regionCode: 'ON', isDefaultShipping: true });
    await submit(visitor, `address/formPost/id/${saved?.id}`, { ...FORM, country_id: 'NL' });
    expect((await book.get(customer.id, Number(saved?.id))).region).toBeUndefined();
  });

  test("another customer's address and account are out of reach", async () => {
    const [owner, other] = [await createCustomer(shop), await createCustomer(shop)];
    const address = await createAddress(shop, owner);
    const visitor = await signedInCustomer(shop, other);
    expect((await visitor.fetch(`/customer/address/edit/id/${address.id}`)).status).toBe(404);
    for (const action of ['formPost', 'delete']) {
      expect((await visitor.post(`/customer/address/${action}/id/${address.id}`, FORM)).status).toBe(404);
    }

    const client = await restCustomer(shop, other);
    const addresses = [{ ...HOME, region: { region: 'Ohio' }, id: address.id, customer_id: owner.id }];
    expect((await rest(client, 'PUT', 'customers/me', { customer: { addresses } })).status).toBe(404);
    const { body } = await rest(client, 'PUT', 'customers/me', {
      customer: { id: owner.id, firstname: 'Eve', group_id: 2 },
    });
    expect(body).toMatchObject({ id: other.id, firstname: 'Eve', group_id: 1 });
    expect((await rest(client, 'GET', `customers/me/billingAddress?customerId=${owner.id}`)).body).toEqual(
      [],
    );
    for (const call of [
      `GET customers/${owner.id}`,
      `PUT customers/${owner.id}`,
      `DELETE customers/${owner.id}`,
      'GET customers/search',
      `GET customers/addresses/${address.id}`,
      `DELETE addresses/${address.id}`,
      `GET customers/${owner.id}/billingAddress`,
      'GET customerGroups/1',
    ]) {
      const [method, path] = call.split(' ') as [string, string];
      for (const caller of [client, shop.visitor()])
        expect((await rest(caller, method, path)).status, call).toBe(401);
    }
    expect(await book.list(owner.id)).toEqual([address]);
    expect(await customers.get(owner.id)).toEqual(owner);
  });
});

test("REST takes the storefront's session only from the shop's own scripts", async () => {
  const visitor = await signedInCustomer(shop, await createCustomer(shop));
  const statusWith = async (headers: Record<string, string>) =>
    (await visitor.fetch('/rest/V1/customers/me', { headers })).status;
  expect(await statusWith({})).toBe(401);
  expect(await statusWith({ 'x-requested-with': 'XMLHttpRequest', 'sec-fetch-site': 'cross-site' })).toBe(
    401,
  );
  expect(await statusWith({ 'x-requested-with': 'XMLHttpRequest' })).toBe(200);
});

test('a customer downloads and deletes their data', async () => {
  const customer = await createCustomer(shop);
  await createAddress(shop, customer);
  const visitor = await signedInCustomer(shop, customer);
  const data = await (await visitor.fetch('/customer/privacy/export')).json();
  expect(data.account).toMatchObject({ email: customer.email, addresses: [{ city: 'Dallas' }] });
  expect(await submit(visitor, 'privacy/delete', { current_password: 'wrong' })).toContain(
    'Enter your current password',
  );
  expect(await submit(visitor, 'privacy/delete', { current_password: PASSWORD })).toContain(
    'has been deleted',
  );
  expect(await customers.find(customer.id)).toBeUndefined();
});

describe('the merchant', () => {
  test("manages customers and groups by REST, in Magento's shapes", async () => {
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
    expect((await rest(admin, 'GET', `customers/search?${filter('group_id', group.id)}`)).body).toMatchObject(
      { total_count: 1, items: [{ id: made.id }] },
    );
    expect(
      (await rest(admin, 'GET', `customerGroups/search?${filter('code', 'VIP')}`)).body.items,
    ).toMatchObject([{ id: group.id }]);
    await rest(admin, 'DELETE', `customerGroups/${group.id}`);
    expect((await rest(admin, 'GET', `customers/${made.id}`)).body.group_id).toBe(1);
    expect((await rest(admin, 'DELETE', `customers/${made.id}`)).body).toBe(true);
    expect((await rest(admin, 'GET', `customers/${made.id}`)).status).toBe(404);
  });

  test('adds an attribute that the registration form then asks for', async () => {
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
});
