import { readFileSync, rmSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { stringify } from 'csv-stringify/sync';
import { strFromU8, unzipSync } from 'fflate';
import qs from 'qs';
import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { ADMIN, createProject, startShop, type RunningShop } from '#testing/server';
import { placeOrder } from './support/checkout';
import { expectPlain, expectPlainCsv, expectPlainPdf, hostile, hostileFields } from './support/hostileText';

const EMAIL = "o'hara+=1@example.com";
const PASSWORD = 'a long way from 1234';
const PERSON = ['firstname', 'lastname'];
const POSTAL = [...PERSON, 'company', 'street', 'city', 'region'];
const ADDRESS = [...POSTAL, 'telephone'];
const LINE = ['name', 'color', 'answer'];
const REVIEW = ['nickname', 'title', 'detail'];
const CONTACT = ['sender', 'comment'];

const CHILD = { sku: hostile('sku'), name: hostile('child'), price: 5, qty: 9, color: hostile('color') };
const PARENT = {
  ...hostileFields('name', 'description', 'short_description', 'meta_title', 'meta_description', 'brand'),
  sku: 'parent',
  url_key: 'thing',
  product_type: 'configurable',
  categories: `Default Category/${hostile('category').replaceAll('/', '\\/')}`,
  configurable_variations: ['sku', 'color']
    .map((code) => `${code}="${hostile(code).replaceAll('"', '""')}"`)
    .join(','),
  custom_options: 'name=Engraving,type=field,required=1',
};

let shop: RunningShop;
let folder: string;
let productId: number;

async function cerise(...args: string[]) {
  const { exitCode, stdout, stderr } = await shop.cerise(...args);
  expect(exitCode, stdout + stderr).toBe(0);
}

async function see(page: Page, path: string, fields: string[]) {
  await page.goto(new URL(path, shop.url).href);
  await expectPlain(page, fields);
}

async function post(page: Page, path: string, fields: object) {
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const options = { data: qs.stringify(fields), headers, maxRedirects: 0 };
  expect((await page.request.post(shop.url + path, options)).status(), path).toBeLessThan(400);
}

async function download(page: Page, path: string) {
  return (await page.request.get(shop.url + path, { failOnStatusCode: true })).body();
}

test.beforeAll(async () => {
  shop = await startShop();
  const columns = [...new Set([CHILD, PARENT].flatMap(Object.keys))];
  folder = createProject({ 'products.csv': stringify([CHILD, PARENT], { header: true, columns }) });
  await Promise.all([
    cerise('import', 'products', `${folder}/products.csv`),
    cerise('config:set', 'payment/purchaseorder/active', '1'),
  ]);
  [{ id: productId }] = await shop.sql(`SELECT id FROM catalog_product WHERE sku = 'parent'`);
});

test.afterAll(async () => {
  await shop?.stop();
  rmSync(folder, { recursive: true, force: true });
});

async function browse(page: Page) {
  await see(page, '/', ['category']);
  await page
    .getByRole('link', { name: hostile('category') })
    .first()
    .click();
  await expectPlain(page, ['category', 'name']);
  await see(page, `/catalogsearch/result/?q=${encodeURIComponent(hostile('search'))}`, ['search']);
  await see(page, '/thing.html', ['meta_title', 'name', 'brand', 'color']);
  await expect(page.locator('.attribute.description')).toContainText('${ 7*191 }{{config}}$&%1 description');
}

async function fillInForms(page: Page) {
  const person = { ...hostileFields(...PERSON), email: EMAIL };
  await post(page, '/customer/account/createPost', { ...person, password: 'short' });
  await see(page, '/customer/account/create', PERSON);
  await post(page, '/customer/account/createPost', { ...person, password: PASSWORD });
  await post(page, '/customer/address/formPost', {
    ...hostileFields(...ADDRESS),
    country_id: 'GB',
    postcode: 'N1 9GU',
  });
  await post(page, '/contact/index/post', {
    ...hostileFields(...CONTACT),
    name: hostile('sender'),
    email: EMAIL,
  });
  await see(page, '/customer/account', PERSON);
  await see(page, '/customer/address', ADDRESS);

  await post(page, `/review/product/write/id/${productId}`, { ...hostileFields(...REVIEW), rating: 5 });
  await see(page, '/review/customer', ['name', 'detail']);
  for (const list of ['wishlist', 'compare']) {
    await post(page, `/${list}/index/add`, { product: productId });
    await see(page, `/${list}`, ['name']);
  }
}

async function buy(page: Page) {
  await page.goto(`${shop.url}/thing.html`);
  await page.getByRole('radio', { name: hostile('color') }).check({ force: true });
  await page.getByLabel('Engraving').fill(hostile('answer'));
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await expect(page.locator('.showcart .counter')).toHaveText('1');
  await expectPlain(page, LINE);
  await post(page, '/checkout/cart/couponPost', { coupon_code: hostile('coupon') });
  await see(page, '/checkout/cart', [...LINE, 'coupon']);
  await see(page, '/checkout', [...POSTAL, ...LINE]);
  await page.getByRole('button', { name: 'Continue to payment' }).click();
  await page.getByRole('radio', { name: 'Purchase Order' }).check();
  await page.getByLabel('Purchase order number').fill(hostile('po'));
  await placeOrder(page);
  await expectPlain(page, ['po']);
  await see(page, '/sales/order/view/order_id/1', [...ADDRESS, ...LINE, 'po']);
}

async function fulfil(page: Page) {
  const rest = `${shop.url}/rest/V1`;
  const credentials = { username: ADMIN.user, password: ADMIN.password };
  const token = await (
    await page.request.post(`${rest}/integration/admin/token`, { data: credentials })
  ).json();
  const options = {
    data: { notify: true },
    headers: { authorization: `Bearer ${token}` },
    failOnStatusCode: true,
  };
  for (const [step, kind] of Object.entries({ invoice: 'invoice', ship: 'shipment', refund: 'creditmemo' })) {
    const id = await (await page.request.post(`${rest}/order/1/${step}`, options)).json();
    await see(page, `/admin/sales/${kind}/view/${kind}_id/${id}`, LINE);
    const pdf = await download(page, `/admin/sales/${kind}/print/${kind}_id/${id}`);
    await expectPlainPdf(pdf, [...PERSON, ...LINE]);
  }
  await see(page, '/admin/sales/order/view/order_id/1', [...ADDRESS, ...LINE, 'sku', 'po']);
}

async function readAdmin(page: Page) {
  const screens = {
    'admin/dashboard': PERSON,
    'sales/order/index': PERSON,
    'sales/invoice/index': PERSON,
    'customer/index/index': PERSON,
    'customer/index/edit/id/1': PERSON,
    'catalog/product/index': ['name', 'sku'],
    [`catalog/product/edit/id/${productId}`]: ['name'],
    'catalog/category/index': ['category'],
    'catalog/stock/ledger': ['sku'],
    'search/term/index': ['search'],
    'email/message/index': ['sender'],
    'review/product/index': ['nickname', 'name'],
    'review/product/edit/id/1': REVIEW,
  };
  for (const [path, fields] of Object.entries(screens)) await see(page, `/admin/${path}`, fields);

  const form_key = await page.evaluate('FORM_KEY');
  await post(page, '/admin/review/product/massUpdateStatus/status/approved', { selected: [1], form_key });
  await see(page, '/thing.html', REVIEW);
}

async function readMail(page: Page) {
  const expected: Record<string, string[]> = {
    'Cerise_Customer::email/welcome': ['firstname'],
    'Cerise_Contact::email/message': CONTACT,
    'Cerise_SalesEmail::email/order': [...POSTAL, ...LINE],
    'Cerise_SalesEmail::email/invoice': LINE,
    'Cerise_SalesEmail::email/shipment': LINE,
    'Cerise_SalesEmail::email/creditmemo': LINE,
  };
  const mails = () => shop.sql('SELECT id, template FROM email_message');
  await expect
    .poll(async () => (await mails()).map(({ template }) => template))
    .toEqual(expect.arrayContaining(Object.keys(expected)));
  for (const { id, template } of await mails()) {
    await see(page, `/admin/email/message/preview/id/${id}`, expected[template] ?? []);
  }
}

async function readExports(page: Page) {
  const grids = { sales_order_grid: PERSON, customer_listing: PERSON, product_listing: ['name', 'sku'] };
  for (const [grid, fields] of Object.entries(grids)) {
    expectPlainCsv(await download(page, `/admin/mui/export/gridToCsv?namespace=${grid}`), fields);
  }
  const workbook = unzipSync(await download(page, '/admin/mui/export/gridToXlsx?namespace=customer_listing'));
  const sheet = strFromU8(workbook['xl/worksheets/sheet1.xml'] ?? new Uint8Array());
  expect(sheet).toContain('&lt;x-y&gt;');
  expect(sheet).not.toMatch(/<f>|<x-y>/);

  const kinds = { products: ['name', 'sku', 'color', 'brand'], addresses: ADDRESS };
  for (const [kind, fields] of Object.entries(kinds)) {
    await cerise('export', kind, `${folder}/export.csv`);
    expectPlainCsv(readFileSync(`${folder}/export.csv`), fields);
  }
}

test('what a shopper or an import wrote stays text on pages, in grids, mail, PDFs and exports', async ({
  page,
}) => {
  for (const step of [browse, fillInForms, buy]) await test.step(step.name, () => step(page));
  await signIn(page, shop.url);
  for (const step of [fulfil, readAdmin, readMail, readExports]) await test.step(step.name, () => step(page));
});
