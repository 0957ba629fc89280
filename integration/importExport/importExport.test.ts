import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { settings } from '#framework/context';
import { connectionPool, query, sql, transaction } from '#framework/db';
import { bundleOf } from '#modules/Bundle/Api/bundle';
import { Products } from '#modules/Catalog/Api/Products';
import { createStoreView } from '#modules/Catalog/Test/fixtures';
import { writeImportFile } from '#modules/CatalogImportExport/Test/fixtures';
import { customOptionsOf } from '#modules/CustomOptions/Api/customOptions';
import { downloadableOf } from '#modules/Downloadable/Api/downloadable';
import { groupedOf } from '#modules/GroupedProduct/Api/grouped';
import { jpeg } from '#modules/Media/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import { packageDirectory } from '#testing/database';
import { useShop, type TestShop } from '#testing/shop';
import { exported, folderOf, imported, importRows, writeRows } from './files';
import { FILES, fill } from './sampleShop';

const [shop, fromCsv, fromXlsx] = [useShop(), useShop(), useShop()];
const products = shop.service(Products);
const KINDS = Object.keys(FILES);
const simple = (sku: string, cells = {}) => ({ sku, name: sku, price: 10, ...cells });
let notes = '';

async function everything(of: TestShop) {
  const texts: Record<string, string> = {};
  for (const kind of KINDS) texts[kind] = (await exported(of, kind)).text;
  return texts;
}

const signIn = async (to: TestShop, username: string, password: string) =>
  (await to.visitor().json('POST', '/rest/V1/integration/customer/token', { username, password })).status;

beforeAll(async () => {
  for (const one of [shop, fromCsv, fromXlsx]) await createStoreView(one, 'fr', { ownWebsite: true });
  notes = await fill(shop);
}, 120_000);

test("Magento's columns for each product type and for options are understood", async () => {
  const kit = await products.get('KIT');
  expect(bundleOf(kit)).toMatchObject({
    priceType: 'fixed',
    options: [
      {
        title: 'Mat',
        storeTitles: { store_2: 'Tapis' },
        selections: [
          { sku: '12345', qty: 2, price: '1.250', isDefault: true, canChangeQty: true },
          { sku: 'A,B', priceType: 'percent' },
        ],
      },
      { title: 'Extras | more', type: 'checkbox', isRequired: false },
    ],
  });
  expect(kit.attributes.special_price).toBeUndefined();
  expect(notes).toContain('The special price of KIT is left out');
  expect(groupedOf(await products.get('SET')).items).toMatchObject([
    { sku: '12345', qty: 2 },
    { sku: 'A,B', qty: 0 },
  ]);
  expect(downloadableOf(await products.get('BOOK'))).toMatchObject({
    isSoldSeparately: true,
    links: [
      { title: 'PDF', price: '3', maxDownloads: 5, upload: { name: 'book.pdf' } },
      { url: 'https://example.com/a?b=1' },
    ],
    samples: [{ title: 'Chapter' }],
  });
  expect(notes).toContain('"group_title=" is not imported');
  expect(customOptionsOf(await products.get('12345'))).toMatchObject([
    {
      storeTitles: { store_2: 'Emballage' },
      values: [{ title: 'Paper' }, { price: '-5', priceType: 'percent', sku: 'N' }],
    },
    { type: 'field', price: '1.5', maxCharacters: 20 },
  ]);
});

test('the other kinds of file arrive with the right values', async () => {
  const files = await everything(shop);
  const rowsOf = (kind: string) =>
    parse(files[kind] ?? '', { bom: true, from: 2 }).map((cells) => cells.join('/'));
  expect(rowsOf('advanced-prices')).toEqual([
    'CALL/All Websites/ALL GROUPS/5/44.5/Fixed',
    'CALL/fr/General/1/10/Discount',
  ]);
  expect(rowsOf('stock')).toEqual(expect.arrayContaining(['TEE-M/0/0/0///////', 'TEE-S/7/1/0///////']));
  expect(rowsOf('customers')[0]).toContain(
    "base/default//Ann//'-Lee//1//2015-03-01 10:20:30/1990-05-28/Female",
  );
  expect(rowsOf('customers')[1]).toContain('fr/fr//Anne//Roy//1/pending');
  expect(rowsOf('addresses')[0]).toContain(
    "1 Main St\nFlat 2/Boston/Massachusetts/02134/US/'+1 555 0100///0/1",
  );
  expect(rowsOf('tax-rates')).toEqual(
    expect.arrayContaining([
      'Boston/US/MA/02134/6.25/0////',
      'FR/FR/*/*/20/0////TVA',
      'NY/US/NY//8.375/1/10001/10099//',
    ]),
  );
  expect(rowsOf('table-rates')).toEqual(['US/NY/100*/0/5.125', '*/*/*/2.5/20']);
  expect(rowsOf('url-rewrites')).toEqual([
    'fr/blog/https://example.com//302/',
    'default/old call/call.html/301/',
  ]);
});

test.each([
  ['csv', fromCsv],
  ['xlsx', fromXlsx],
])(
  'a %s export that is imported into an empty shop exports the same again',
  async (format, empty) => {
    const images = join(await folderOf(shop), 'exported');
    for (const kind of KINDS) {
      const { path } = await exported(shop, kind, format, { images });
      const { exitCode, output } = await empty.command('import', [kind, path], { images });
      expect(exitCode, output).toBe(0);
      expect(output).not.toContain('is not imported');
    }
    expect(await everything(empty)).toEqual(await everything(shop));

    const copy = await empty.service(Products).get('12345');
    expect(copy.attributes).toMatchObject({
      name: '=HYPERLINK("x")',
      meta_title: "'+1 &amp; more",
      meta_description: '@home _x0041_\n-two lines',
      supplier: 'a|b',
      price: '1.234',
    });
    expect(copy.gallery).toMatchObject([{ label: 'Blue, front', isDisabled: true }, { roles: ['image'] }]);
    expect((await exported(empty, 'products')).text).toContain('"green,white"');
    expect(await signIn(empty, 'ann@example.com', 'old secret')).toBe(200);
    expect(await signIn(empty, 'bo@example.com', 'a new password')).toBe(200);
  },
  120_000,
);

test('no exported cell is a formula, and a workbook has numbers as numbers and SKUs as text', async () => {
  const cells = Object.values(await everything(shop)).flatMap((text) => parse(text, { bom: true }).flat());
  expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual(['-3', '-3']);
  const [header = [], first = []] = await readSheet((await exported(shop, 'products', 'xlsx')).path);
  expect(['sku', 'price', 'qty'].map((column) => first[header.indexOf(column)])).toEqual([
    '12345',
    1.234,
    -3,
  ]);
});

test('importing an export again changes nothing, and neither does a dry run', async () => {
  const before = await everything(shop);
  for (const kind of KINDS) {
    await imported(shop, kind, before[kind] ?? '');
    if (kind !== 'stock')
      await imported(shop, kind, before[kind] ?? '', {
        behavior: kind === 'table-rates' ? 'replace' : 'delete',
        dryRun: true,
      });
  }
  await imported(shop, 'products', before.products ?? '', { behavior: 'replace' });
  expect(await everything(shop)).toEqual(before);
}, 120_000);

test('a dry run foresees what the import does, across batches, and stores nothing', async () => {
  await writeImportFile(shop, 'green.jpg', await jpeg('green', 40, 50));
  await writeImportFile(shop, 'other.pdf', 'Another book');
  const rows = [
    simple('EARLY', { url_key: 'taken', base_image: 'green.jpg', categories: 'Default Category/Dry' }),
    simple('EBOOK', { downloadable_links: 'title=PDF,file=other.pdf' }),
    ...Array.from({ length: 498 }, (_, index) => simple(`FILLER-${index}`)),
    simple('RIVAL', { url_key: 'taken' }),
    { sku: 'GROUP', name: 'Group', associated_skus: 'EARLY', categories: 'Default Category/Dry' },
  ];
  const images = await folderOf(shop);
  const stored = () => readdirSync(join(images, '../media'), { recursive: true }).sort();
  const [before, filesBefore] = [await everything(shop), stored()];

  const dry = await importRows(shop, 'products', rows, { dryRun: true, images });
  expect([await everything(shop), stored()]).toEqual([before, filesBefore]);
  for (const output of [dry, await importRows(shop, 'products', rows, { images })]) {
    expect(output).toMatch(/Line 502, column url_key \(RIVAL\): .*EARLY/);
    expect(output).toContain('Categories (1 created)');
    expect(output).toContain('501 created, 0 updated, 1 row refused.');
  }
}, 120_000);

test('replace keeps the id and drops the rest, and delete names what it cannot find', async () => {
  const { id } = await products.get('EARLY');
  await imported(shop, 'products', [simple('EARLY')], { behavior: 'replace' });
  expect(await products.get('EARLY')).toMatchObject({ id, gallery: [], categories: [] });
  const output = await importRows(shop, 'products', 'sku\nearly\nNOBODY\n', { behavior: 'delete' });
  expect(output).toMatch(/Line 3, column sku \(NOBODY\).*\n1 deleted, 1 row refused/);
  await expect(products.get('EARLY')).rejects.toThrow('no product');

  await imported(shop, 'advanced-prices', 'sku,tier_price_qty,tier_price\nCALL,9,40\n', {
    behavior: 'replace',
  });
  expect((await products.get('CALL')).tierPrices).toMatchObject([{ qty: 9, value: '40' }]);
  const address =
    '_email,firstname,lastname,street,city,postcode,country_id\nann@example.com,A,L,Vej 1,Aarhus,8000,DK\n';
  await imported(shop, 'addresses', address, { behavior: 'replace' });
  expect((await exported(shop, 'addresses')).text).not.toContain('Boston');
  await expect(importRows(shop, 'stock', 'sku,qty\nCALL,1', { behavior: 'delete' })).rejects.toThrow(
    'cannot delete',
  );
});

test.each([
  ['stock', 'sku,qty\nCALL,1\nTEE-S,2\nTEE-S,3', 'Line 4, column qty (TEE-S): Line 3 gives'],
  ['stock', 'source_code,sku,quantity\ndefault,CALL,1\nberlin,TEE-S,2', 'no source "berlin"'],
  [
    'advanced-prices',
    'sku,tier_price_qty,tier_price\nCALL,2,9\nBOOK,2,"1,234"',
    'Line 3, column tier_price (BOOK): "1,234" may mean',
  ],
  [
    'customers',
    'email,firstname,lastname,password_hash\nc@example.com,C,D,\nd@example.com,C,D,x',
    'Line 3, column password_hash',
  ],
  [
    'addresses',
    '_email,firstname,lastname,street,city,postcode,country_id\nbo@example.com,B,E,1,X,8000,DK\nann@example.com,A,L,1,X,1,US',
    'Line 3, column region',
  ],
  [
    'tax-rates',
    'code,country,state,rate\nA,US,TX,1\nB,US,XX,1',
    'Line 3, column state (B): "XX" is not a region of US',
  ],
  [
    'url-rewrites',
    'request_path,target_path\nfine,call.html\ncall.html,elsewhere',
    'Change its URL key instead',
  ],
  ['products', 'sku,name,price,downloadable_links\nOK,Ok,1,\nB,B,1,"title=A,file=book.pdf"', 'with --images'],
  [
    'products',
    'sku,name,price,custom_options\nOK2,Ok,1,\nC,C,1,"name=A,type=file"',
    'column custom_options (C): "file" is not one of',
  ],
])('a bad row of %s is refused with its cause, and the other is kept', async (kind, csv, cause) => {
  const output = await importRows(shop, kind, csv);
  expect(output).toContain(cause);
  expect(output).toMatch(/1 created, 0 updated|0 created, 1 updated/);
});

test('pictures are fetched from allowed hosts only, also after a redirect', async () => {
  const picture = await jpeg('tan', 40, 50);
  const asked: string[] = [];
  const listen = async (name: string, redirectTo?: string) => {
    const server = createServer(({ url }, response) => {
      asked.push(name + url);
      if (url === '/moved.jpg') response.writeHead(302, { location: `http://${redirectTo}/a.jpg` }).end();
      else response.writeHead(url === '/a.jpg' ? 200 : 404).end(picture);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close());
    return `127.0.0.1:${(server.address() as AddressInfo).port}`;
  };
  const other = await listen('other');
  const allowed = await listen('allowed', other);
  const addresses = [`${allowed}/a.jpg`, `${other}/a.jpg`, `${allowed}/moved.jpg`, `${allowed}/gone.jpg`];
  const rows = addresses.map((address, index) => simple(`WEB-${index}`, { base_image: `http://${address}` }));

  expect(await importRows(shop, 'products', rows)).toContain('4 rows refused');
  expect(asked).toEqual([]);
  await shop.command('config:set', ['system/import/picture_hosts', `cdn.example.com\n${allowed}`]);
  const output = await importRows(shop, 'products', rows);
  for (const sku of ['WEB-1', 'WEB-2'])
    expect(output).toContain(`(${sku}): Pictures are not fetched from ${other}`);
  expect(output).toContain('the status 404');
  expect(asked.sort()).toEqual(['allowed/a.jpg', 'allowed/gone.jpg', 'allowed/moved.jpg']);
  expect((await products.get('WEB-0')).gallery).toHaveLength(1);
});

test('a killed import leaves whole products, a whole listing, and can be run again', async () => {
  const target = fromCsv;
  const cells = { qty: 5, categories: 'Default Category/Killed' };
  const rows = [
    ...Array.from({ length: 502 }, (_, index) => simple(`K-${index}`, cells)),
    { sku: 'CALL', name: 'Changed', qty: 9 },
  ];
  const file = await writeRows(target, 'killed.csv', rows);
  const { databaseUrl, dataDirectory } = await target.run(settings);
  const counts = () =>
    target.run(() =>
      query(sql`
      SELECT count(*) AS products, count(*) FILTER (WHERE
        EXISTS (SELECT FROM inventory_ledger WHERE product_id = product.id AND qty_after = 5)
        AND EXISTS (SELECT FROM catalog_category_product WHERE product_id = product.id)
        AND EXISTS (SELECT FROM url_rewrite WHERE entity_type = 'catalog_product' AND entity_id = product.id)) AS whole
      FROM catalog_product product WHERE sku LIKE 'K-%'`),
    );

  // The second batch has written its products when it comes to wait for the stock table.
  await target.run(() =>
    transaction(async () => {
      await query(
        sql`SELECT FROM inventory_stock_item WHERE product_id = (SELECT id FROM catalog_product WHERE sku = 'CALL') FOR UPDATE`,
      );
      const env = { ...process.env, DATABASE_URL: databaseUrl, CERISE_DATA_DIR: dataDirectory };
      const child = spawn(
        process.execPath,
        [join(packageDirectory, 'bin/cerise'), 'import', 'products', file],
        { env },
      );
      const exited = once(child, 'exit');
      const waiting =
        "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'";
      try {
        await expect
          .poll(async () => (await connectionPool().query(waiting)).rowCount, { timeout: 100_000 })
          .toBe(1);
      } finally {
        child.kill('SIGKILL');
        await exited;
      }
    }),
  );
  expect(await counts()).toEqual([{ products: 500, whole: 500 }]);
  expect((await target.service(Products).get('CALL')).name).toBe('Call');
  expect(await target.visitor().html('/killed.html')).toMatch(/\b500 (products|items)/i);

  expect((await target.command('import', ['products', file])).output).toContain('2 created, 501 updated');
  expect(await counts()).toEqual([{ products: 502, whole: 502 }]);
}, 180_000);

test('the admin needs the right to the data too, confirms a dry run once, and exports no password hash', async () => {
  const rights = ['Cerise_ImportExport::import', 'Cerise_ImportExport::export'];
  const clerk = await signedInAdmin(shop, [...rights, 'Cerise_Catalog::products']);
  const manager = await signedInAdmin(shop, [...rights, 'Cerise_Customer::manage']);
  const start = (admin: typeof clerk, fields: Record<string, string>) => {
    const body = new FormData();
    body.set('file', new File(['email,firstname,lastname\nnew@example.com,N,E\n=1+1,N,E\n'], 'people.csv'));
    for (const [name, value] of Object.entries({ kind: 'customers', ...fields })) body.set(name, value);
    return admin.fetch('/admin/transfer/import/start', { method: 'POST', body });
  };
  const download = (admin: typeof clerk) =>
    admin.post('/admin/transfer/export/download', { kind: 'customers' });
  expect((await start(clerk, {})).status).toBe(403);
  expect((await start(manager, { behavior: 'delete' })).status).toBe(403);
  expect((await download(clerk)).status).toBe(403);

  await start(manager, { dryRun: '1' });
  await shop.runJobs();
  expect((await clerk.fetch('/admin/transfer/import/errors/id/1')).status).toBe(403);
  expect(await manager.html('/admin/transfer/import/errors/id/1')).toContain(`3,"email","'=1+1"`);
  expect(await (await download(manager)).text()).not.toMatch(/new@example|argon2|:salt:/);

  const confirm = async () =>
    (await manager.post('/admin/transfer/import/confirm/id/1')).headers.get('location');
  expect([await confirm(), await confirm()]).toEqual([
    expect.stringContaining('view/id/2'),
    expect.not.stringContaining('view'),
  ]);
  await shop.runJobs();
  expect(await (await download(manager)).text()).toContain('new@example.com');
  expect(readdirSync(join(await folderOf(shop), '../media/.import'))).toEqual([]);
});
