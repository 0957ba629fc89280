import { strFromU8, unzipSync } from 'fflate';
import { expect } from '#testing/playwright';
import type { HOSTILE_FILES } from '../../integration/support/hostileFiles';
import { expectPlain, expectPlainCsv, expectPlainJson, expectPlainPdf } from './expectPlain';
import {
  ADDRESS,
  CONTACT,
  EMAIL,
  FULL_ADDRESS,
  GUEST_EMAIL,
  GUEST_LINES,
  LINE,
  OTHER_NAMES,
  PERSON,
  REVIEW,
} from './fields';
import type { Visit } from './visit';

const DOCUMENTS = { invoice: 'invoice', ship: 'shipment', refund: 'creditmemo' };

export async function fulfil({ see, download, adminRest }: Visit) {
  for (const [step, kind] of Object.entries(DOCUMENTS)) {
    const id = await adminRest('POST', `order/2/${step}`, { notify: true });
    await see(`/admin/sales/${kind}/view/${kind}_id/${id}`, LINE);
    await expectPlainPdf(await download(`/admin/sales/${kind}/print/${kind}_id/${id}`), [
      ...ADDRESS,
      ...LINE,
    ]);
  }
  await see('/admin/sales/order/view/order_id/2', [...ADDRESS, ...LINE, 'sku', 'po_number']);

  const id = await adminRest('POST', 'order/1/invoice', {});
  const guestOrder = [...FULL_ADDRESS, ...GUEST_LINES, 'tax title'];
  await expectPlainPdf(await download(`/admin/sales/invoice/print/invoice_id/${id}`), [
    ...guestOrder,
    'vat_id',
  ]);
  await see('/admin/sales/order/view/order_id/1', [...guestOrder, 'po_number']);
  await see('/admin/sales/order/address/order_id/1', [...ADDRESS, 'vat_id']);
}

export async function readAdmin({ page, see, post, adminRest }: Visit) {
  const { id } = await adminRest('GET', 'products/parent');
  const screens = {
    'admin/dashboard': PERSON,
    'sales/order/index': PERSON,
    'sales/invoice/index': PERSON,
    'customer/index/index': PERSON,
    'catalog/product/index': ['name', 'sku'],
    'catalog/category/index': ['category'],
    'catalog/stock/ledger': ['sku'],
    'tax/rate/index': ['tax code'],
    'reports/report_sales/tax': ['tax code'],
    'admin/url_rewrite/index': ['request_path', 'target_path'],
    'search/term/index': ['search'],
    'email/message/index': ['sender'],
    'review/product/index': ['nickname', 'name'],
    'review/product/edit/id/1': REVIEW,
  };
  for (const [path, fields] of Object.entries(screens)) await see(`/admin/${path}`, fields);

  await see('/admin/customer/index/edit/id/1', [...PERSON, 'taxvat']);
  await page.getByRole('tab', { name: 'Addresses' }).click();
  await expectPlain(page, [...ADDRESS, 'vat_id']);

  await see(`/admin/catalog/product/edit/id/${id}`, ['name', 'set']);
  await page.locator('.ui-form').evaluate((form) => {
    for (const title of form.querySelectorAll<HTMLElement>('h2 [aria-expanded=false]')) title.click();
  });
  await page.getByRole('button', { name: 'Edit picture 1' }).click();
  await expectPlain(page, [
    'country_of_manufacture',
    'brand',
    'meta_title',
    'question',
    'choice',
    'sku',
    'picture',
  ]);

  await post('/admin/review/product/massUpdateStatus/status/approved', { selected: [1] });
  await see('/thing.html', REVIEW);
}

export async function readMail({ shop, see }: Visit) {
  const expected: [template: string, to: string, fields: string[]][] = [
    ['Cerise_Customer::email/welcome', EMAIL, ['firstname']],
    ['Cerise_Contact::email/message', '%', CONTACT],
    ['Cerise_SalesEmail::email/order', GUEST_EMAIL, [...FULL_ADDRESS, ...GUEST_LINES, 'tax title']],
    ['Cerise_SalesEmail::email/order', EMAIL, [...ADDRESS, ...LINE]],
    ['Cerise_SalesEmail::email/invoice', EMAIL, LINE],
    ['Cerise_SalesEmail::email/shipment', EMAIL, LINE],
    ['Cerise_SalesEmail::email/creditmemo', EMAIL, LINE],
  ];
  const mails = () => shop.sql('SELECT id, template, to_address FROM email_message');
  const fieldsOf = new Map<number, string[]>();
  for (const [template, to, fields] of expected) {
    const find = async () =>
      (await mails()).find((mail) => mail.template === template && ['%', mail.to_address].includes(to));
    await expect.poll(find, template).toBeDefined();
    fieldsOf.set((await find()).id, fields);
  }
  for (const { id } of await mails()) {
    await see(`/admin/email/message/preview/id/${id}`, fieldsOf.get(id) ?? []);
  }
}

function expectPlainWorkbook(bytes: Buffer): void {
  const sheet = strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'] ?? new Uint8Array());
  expect.soft(sheet).toContain('&lt;x-y&gt;');
  expect.soft(sheet).not.toMatch(/<f>|<x-y>/);
}

export async function readExports({ download, post }: Visit) {
  const grids = {
    sales_order_grid: PERSON,
    sales_order_invoice_grid: PERSON,
    sales_order_shipment_grid: PERSON,
    sales_order_creditmemo_grid: PERSON,
    customer_listing: [...PERSON, 'company', 'telephone', 'postcode'],
    product_listing: ['name', 'sku'],
    review_listing: REVIEW,
    search_term_listing: ['search'],
    tax_rate_listing: ['tax code'],
    url_rewrite_listing: ['request_path', 'target_path', 'description'],
  };
  for (const [grid, fields] of Object.entries(grids)) {
    expectPlainCsv(await download(`/admin/mui/export/gridToCsv?namespace=${grid}`), fields);
  }
  expectPlainWorkbook(await download('/admin/mui/export/gridToXlsx?namespace=customer_listing'));

  const kinds: Record<keyof typeof HOSTILE_FILES, string[]> = {
    products: [
      'name',
      'sku',
      'set',
      'color',
      'brand',
      'note',
      'country_of_manufacture',
      'meta_title',
      'meta_keywords',
    ],
    'advanced-prices': ['sku'],
    stock: ['sku'],
    customers: [...PERSON, ...OTHER_NAMES, 'taxvat'],
    addresses: [...FULL_ADDRESS, 'fax', 'vat_id'],
    'tax-rates': ['tax code', 'tax title'],
    'url-rewrites': ['request_path', 'target_path', 'description'],
  };
  for (const [kind, fields] of Object.entries(kinds)) {
    const file = async (format: string) =>
      (await post('/admin/transfer/export/download', { kind, format })).body();
    expectPlainCsv(await file('csv'), fields);
    expectPlainWorkbook(await file('xlsx'));
  }

  expectPlainJson(await download('/customer/privacy/export'), [...ADDRESS, ...REVIEW, 'taxvat']);
}
