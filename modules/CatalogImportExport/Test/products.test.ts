import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { createStoreView } from '#modules/Catalog/Test/fixtures';
import { configurableOf } from '#modules/ConfigurableProduct/Api/configurable';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { jpeg } from '#modules/Media/Test/fixtures';
import { useShop } from '#testing/shop';
import { importProducts, writeImportFile } from './fixtures';

const shop = useShop();
const products = shop.service(Products, { store: 'default' });
const attributes = shop.service(Attributes);
const simple = (sku: string, cells = {}) => ({ sku, name: sku, price: 10, ...cells });
const labelsOf = async (code: string) =>
  (await attributes.get(PRODUCT, code)).options.map(({ label }) => label);

async function imported(...args: [Parameters<typeof importProducts>[1], Record<string, string>?]) {
  const { exitCode, output } = await importProducts(shop, ...args);
  expect(exitCode, output).toBe(0);
  return output;
}

test('a parent may come before its children, and what the file needs is created and listed', async () => {
  const sizes = ['XL', '10', 'S', '8', '2XL', 'M'];
  const output = await imported([
    simple('TEE', {
      name: 'Cool&trade; R&D Tee ',
      product_type: 'configurable',
      attribute_set_code: 'Top',
      categories: 'Default Category/Men/Tees\\/Tanks,Default Category/Bags, Belts',
      additional_attributes: 'fabric=Wool|Cocona&reg;,eco=Yes,supplier_code=X-17,has_options=1',
      configurable_variations: sizes.map((size) => `sku=TEE-${size},size=${size},color=Navy`).join('|'),
    }),
    ...sizes.map((size) =>
      simple(`TEE-${size}`, { visibility: 'not visible individually', qty: 3, size, color: 'Navy' }),
    ),
  ]);

  const tee = await products.get('TEE');
  expect(tee).toMatchObject({
    name: 'Cool™ R&D Tee',
    urlPath: 'cool-r-d-tee.html',
    attributes: { eco: true },
  });
  expect(configurableOf(tee).children).toHaveLength(6);
  expect((await products.get('TEE-S')).stock.qty).toBe(3);
  expect(await labelsOf('size')).toEqual(['S', 'M', 'XL', '2XL', '8', '10']);
  expect(await labelsOf('fabric')).toEqual(['Cocona®', 'Wool']);
  expect((await attributes.get(PRODUCT, 'color')).options[0]?.swatch).toEqual({
    type: 'color',
    value: '#27344f',
  });
  const listed = [
    'size (swatch_text)',
    'fabric (multiselect)',
    'eco (boolean)',
    'supplier_code (text)',
    '  Top',
    'Men/Tees/Tanks',
    'Category/Bags, Belts',
    'has_options is not imported',
    '7 created',
  ];
  for (const text of listed) expect(output).toContain(text);
});

test('a file with semicolons, Windows-1252 and decimal commas gives the same product as the clean one', async () => {
  await imported('\uFEFFsku,name,price,weight,qty\nCLEAN,Crème,1234.5,1.250,1000\n');
  await imported(
    iconv.encode('SKU;Name;Price;Weight;Qty\r\nSAVED;Crème;1.234,50;1,250;1.000\r\n', 'windows-1252'),
  );
  for (const sku of ['CLEAN', 'SAVED']) {
    expect(await products.get(sku)).toMatchObject({
      attributes: { name: 'Crème', price: '1234.5', weight: '1.25' },
      stock: { qty: 1000 },
    });
  }
});

test('a SKU is always text', async () => {
  expect(await imported([simple('12345'), simple('12345-AB'), simple('012345')])).toContain('3 created');
});

test('an option with a comma in it stays one option, with or without quotes', async () => {
  await imported([
    simple('BRAND-1', { additional_attributes: 'brand=green,white,note=a' }),
    simple('BRAND-2', { additional_attributes: 'brand="green,white",note="x,y=""z"""' }),
  ]);
  expect(await labelsOf('brand')).toEqual(['green,white']);
  expect((await products.get('BRAND-2')).attributes.note).toBe('x,y="z"');
});

test('the same file twice changes nothing, and pictures of one name stay apart', async () => {
  const colours = {
    'a/1.jpg': 'red',
    'a/2.jpg': 'blue',
    'a/3.jpg': 'tan',
    'a/4.jpg': 'gold',
    'b/1.jpg': 'green',
  };
  for (const [name, colour] of Object.entries(colours)) await writeImportFile(shop, name, await jpeg(colour));
  const rows = [
    simple('PIC-A', {
      base_image: '/a/1.jpg',
      additional_images: 'a/1.jpg,a/2.jpg,a/3.jpg,a/4.jpg',
      related_skus: 'PIC-B',
      qty: 4,
    }),
    simple('PIC-B', {
      base_image: 'b/1.jpg',
      base_image_label: 'Green',
      related_skus: 'PIC-A',
      categories: 'Default Category/Art',
    }),
  ];
  const both = async () => {
    const found = [await products.get('PIC-A'), await products.get('PIC-B')];
    return found.map((product) => ({ ...product, version: 0, updatedAt: 0 }));
  };
  await imported(rows);
  const [a, b] = await both();

  expect(a?.gallery).toHaveLength(4);
  expect(a?.links).toMatchObject([{ type: 'related', sku: 'PIC-B' }]);
  expect(b?.gallery).toMatchObject([{ label: 'Green', roles: ['image'] }]);
  expect(a?.gallery.map(({ file }) => file)).not.toContain(b?.gallery[0]?.file);
  expect(await imported(rows)).toBe('0 created, 2 updated, 0 rows refused.');
  expect(await both()).toEqual([a, b]);
});

test('an empty cell leaves a value, and the empty marker clears it', async () => {
  await imported([simple('KEEP', { special_price: 8, weight: 2, country_of_manufacture: 'Portugal' })]);
  await imported([{ sku: 'keep', name: '', special_price: '__EMPTY__VALUE__', weight: '' }]);
  const { attributes: values } = await products.get('KEEP');
  expect(values).toMatchObject({ name: 'KEEP', weight: '2', country_of_manufacture: 'PT' });
  expect(values.special_price ?? null).toBeNull();
});

test('a URL key that changes leaves a redirect', async () => {
  await imported([simple('MOVED', { url_key: 'old-address' })]);
  await imported([{ sku: 'MOVED', url_key: 'new-address' }]);
  const response = await shop.visitor().fetch('/old-address.html');
  expect([response.status, response.headers.get('location')]).toEqual([
    301,
    expect.stringContaining('/new-address.html'),
  ]);
});

test('two products with one URL key are settled on entry', async () => {
  const { output } = await importProducts(shop, [
    simple('OWNER', { url_key: 'wanted' }),
    simple('RIVAL', { url_key: 'wanted' }),
    simple('TWIN-1', { name: 'Twin' }),
    simple('TWIN-2', { name: 'Twin' }),
  ]);
  expect(output).toMatch(/Line 3, column url_key \(RIVAL\): .*OWNER/);
  expect((await products.get('TWIN-2')).urlPath).not.toBe((await products.get('TWIN-1')).urlPath);
  await imported([{ sku: 'TWIN-2', price: 11 }]);
});

test('a store view row overrides only its own cells, and keeps its address when the default changes', async () => {
  const store = await createStoreView(shop, 'fr');
  await imported([
    { sku: 'SCOPED', store_view_code: 'fr', url_key: 'veste', short_description: 'Légère' },
    simple('BETWEEN'),
    simple('SCOPED', { url_key: 'jacket', short_description: 'Light' }),
  ]);
  await imported([simple('SCOPED', { name: 'Coat', url_key: 'coat' })]);

  const french = await shop.service(Products, { store: 'fr' }).get('SCOPED');
  expect(french).toMatchObject({ name: 'Coat', urlPath: 'veste.html' });
  const scopes = await shop.service(EntityValues).readScopes(PRODUCT, [french.id]);
  expect(scopes.get(french.id)?.stores[store.id]).toEqual({ url_key: 'veste', short_description: 'Légère' });
});
