import { createHash } from 'node:crypto';
import { hashRaw } from '@node-rs/argon2';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { deleteConfig, saveConfig } from '#framework/config';
import { db } from '#framework/db';
import { lastMailTo, mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';
import { SmtpInbox } from '#testing/SmtpInbox';
import type { Visitor } from '#testing/Visitor';
import { CustomerAddresses } from '../Api/CustomerAddresses';
import { Customers } from '../Api/Customers';
import { ImportCustomers } from '../Api/ImportCustomers';
import { createAddress, createCustomer, HOME, PASSWORD, restCustomer, signedInCustomer } from './fixtures';
import { location, register, rest, submit } from './requests';

const shop = useShop();
const customers = shop.service(Customers, { store: 'default' });
const book = shop.service(CustomerAddresses);
const CONFIRM = 'customer/create_account/confirm';
const NEW_PASSWORD = 'another long phrase';

const isSignedIn = async (visitor: Visitor) => (await visitor.fetch('/customer/account')).status === 200;
const linkIn = async (email: string, part: string) =>
  (await lastMailTo(shop, email)).links.find((link) => link.includes(part)) ?? '';

const signIn = (username: string, password: string, visitor = shop.visitor()) =>
  submit(visitor, 'account/loginPost', { login: { username, password } });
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
