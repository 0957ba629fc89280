import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { settings } from '#framework/context';
import { Categories } from '#modules/Catalog/Api/Categories';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { AttributeSets } from '#modules/Eav/Api/AttributeSets';
import { jpeg } from '#modules/Media/Test/fixtures';
import { useShop } from '#testing/shop';
import { importProducts, writeImportFile } from './fixtures';

const shop = useShop();
const products = shop.service(Products);
const simple = (sku: string, cells = {}) => ({ sku, name: sku, price: 10, ...cells });

test.each([
  ['the importer', { qty: 'many' }],
  ['the catalog', { price: -1 }],
])('a row that %s refuses leaves no category, option, attribute, set or picture', async (_name, fault) => {
  await writeImportFile(shop, 'orphan.jpg', await jpeg('red'));
  const needs = {
    categories: 'Default Category/Orphans',
    color: 'Orphan',
    orphan: 'x',
    attribute_set_code: 'Orphan',
    base_image: 'orphan.jpg',
  };
  const { exitCode, output } = await importProducts(shop, [
    simple('BAD', { ...needs, ...fault }),
    simple('GOOD', { categories: 'Default Category/Kept', color: 'Red' }),
  ]);

  expect(exitCode).toBe(1);
  expect(output).toContain(`Line 2, column ${Object.keys(fault)[0]} (BAD)`);
  expect([...(await products.idsBySku(['BAD', 'GOOD'])).keys()]).toEqual(['GOOD']);
  const everything = JSON.stringify([
    output,
    [...(await shop.service(Categories).nodes()).values()],
    await shop.service(Attributes).list(PRODUCT),
    await shop.service(AttributeSets).list(PRODUCT),
  ]);
  expect(everything).toContain('Kept');
  expect(everything).not.toMatch(/orphan/i);
  expect(existsSync(join(await shop.run(() => settings().dataDirectory), 'media'))).toBe(false);
});

test('every bad row is reported with its line and its cause', async () => {
  await writeImportFile(shop, '../outside.jpg', await jpeg('red'));
  await writeImportFile(shop, 'fake.jpg', 'text');
  const faults: [object, string][] = [
    [{ sku: '' }, 'has no SKU'],
    [{ sku: '4.00638E+12' }, 'A spreadsheet has rounded'],
    [{ name: '' }, 'required'],
    [{ product_type: 'gadget' }, 'gadget'],
    [{ product_online: 'maybe' }, 'neither yes'],
    [{ visibility: 'Everywhere' }, '"Catalog, Search"'],
    [{ price: '1,234' }, '--decimal'],
    [{ new_from_date: '01/02/2030' }, '--date-order'],
    [{ product_websites: 'moon' }, 'no website "moon"'],
    [{ store_view_code: 'klingon' }, 'no store view "klingon"'],
    [{ related_skus: 'NOBODY' }, 'neither in the shop nor in the file'],
    [{ base_image: 'missing.jpg' }, '--images'],
    [{ base_image: '../outside.jpg' }, 'There is no picture'],
    [{ base_image: 'fake.jpg' }, 'is not a JPEG'],
    [{ additional_attributes: 'nonsense' }, 'code=value'],
    [{ configurable_variations: 'sku=NOBODY,color=Red' }, 'NOBODY'],
  ];
  const { output } = await importProducts(
    shop,
    faults.map(([cells], index) => simple(`FAULT-${index}`, cells)),
  );

  for (const [index, [, cause]] of faults.entries()) {
    expect(
      output.split('\n').find((line) => new RegExp(`^Line ${index + 2}\\b`).test(line)),
      output,
    ).toContain(cause);
  }
  expect(output).toContain(`0 created, 0 updated, ${faults.length} rows refused.`);
});

test('rows of one SKU that disagree are refused together, and a link to them is reported', async () => {
  const { output } = await importProducts(shop, [
    simple('TWICE'),
    simple('LINKER', { upsell_skus: 'TWICE', gift_message_available: 'No' }),
    simple('TWICE', { price: 12 }),
  ]);
  expect(output).toContain(
    'Line 4, column price (TWICE): Line 2 gives the same SKU another value. Left out with it: line 2.',
  );
  expect(output).toContain('Line 3 (LINKER): the link to "TWICE" is left out');
  expect(output).toContain('The column gift_message_available is not imported');
});

test('a file that breaks off changes nothing', async () => {
  await expect(importProducts(shop, 'sku,name,price\nEARLY,Early,1\nLATE,"La')).rejects.toThrow('line 3');
  expect((await products.idsBySku(['EARLY'])).size).toBe(0);
});
