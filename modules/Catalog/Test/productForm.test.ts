import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { saveConfig } from '#framework/config';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { EntityValues } from '#modules/Eav/Api/EntityValues';
import { INPUT_TYPES } from '#modules/Eav/Api/attribute';
import { Stock } from '#modules/Inventory/Api/Stock';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { PRODUCT } from '../Api/product';
import { Products } from '../Api/Products';
import { ProductViews } from '../Api/ProductViews';
import { openForm } from './adminForms';
import { createCategory, createProduct, createStoreView } from './fixtures';

const shop = useShop();
let admin: Visitor;
beforeAll(async () => {
  admin = await signedInAdmin(shop);
});
afterEach(() => vi.useRealTimers());

const products = () => shop.service(Products, { store: 'default' });
const edit = (id: number, rest = '') => openForm(admin, `/admin/catalog/product/edit/id/${id}${rest}`);
const grid = async (namespace: string, query = '') =>
  (await admin.json('GET', `/admin/mui/index/render?namespace=${namespace}&${query}`)).body.items;

test('a new product is saved with its category, stock, tier price and links', async () => {
  const [category, other] = [await createCategory(shop, 'Mugs'), await createProduct(shop)];
  const { data, save } = await openForm(admin, '/admin/catalog/product/new');
  Object.assign(data.product, { name: 'Blue Mug', sku: 'blue-mug', price: '12.5' });
  Object.assign(data.stock, { qty: '7', backorders: 1, maxSaleQty: '5' });
  data.categories = [category.id];
  data.tierPrices = [{ websiteId: '', customerGroupId: 0, qty: '3', type: 'fixed', value: '11' }];
  data.links.upsell = [{ sku: other.sku }];

  expect((await save()).status).toBe(200);
  expect(await products().get('blue-mug')).toMatchObject({
    urlPath: 'blue-mug.html',
    isEnabled: true,
    categories: [{ categoryId: category.id }],
    stock: { qty: 7, overrides: { backorders: 1, maxSaleQty: 5, minSaleQty: null } },
    tierPrices: [{ customerGroupId: 0, websiteId: null, qty: 3, value: '11' }],
    links: [{ type: 'upsell', sku: other.sku }],
  });
  expect((await save()).body.fields).toMatchObject([{ field: 'product.sku' }]);
});

test('an attribute of every input type reopens with the value that was saved', async () => {
  const product = await createProduct(shop);
  const samples: Record<string, unknown> = {
    date: '2020-05-28',
    datetime: '2020-05-28 17:00:00',
    boolean: true,
  };
  const typed: Record<string, unknown> = {};
  for (const input of INPUT_TYPES.filter((type) => type !== 'media_image')) {
    const options = /select|swatch/.test(input) ? [{ label: 'One' }] : undefined;
    const saved = await shop
      .service(Attributes)
      .save({ entityType: PRODUCT, code: `a_${input}`, input, options, group: 'All' });
    const optionId = saved.options[0]?.id;
    typed[saved.code] = input === 'multiselect' ? [optionId] : (optionId ?? samples[input] ?? '1.5');
  }
  const { data, save } = await edit(product.id);
  Object.assign(data.product, typed);
  await save();

  expect((await edit(product.id)).data.product).toMatchObject(typed);
});

test('saving only the short description in a store view writes one override', async () => {
  const store = await createStoreView(shop, 'dutch');
  const { id } = await createProduct(shop, { attributes: { name: 'Kettle' } });
  const scopes = async () => (await shop.service(EntityValues).readScopes(PRODUCT, [id])).get(id);
  const form = await edit(id, `/store/${store.id}`);
  form.data.product.short_description = 'Kort';
  form.data.use_default.short_description = 0;
  await form.save();

  expect((await scopes())?.stores).toEqual({ [store.id]: { short_description: 'Kort' } });
  expect((await scopes())?.websites).toEqual({});

  const again = await edit(id, `/store/${store.id}`);
  expect(again.data.use_default).toMatchObject({ short_description: 0, name: 1 });
  again.data.use_default.short_description = 1;
  await again.save();
  expect((await scopes())?.stores[store.id]).toEqual({});
});

test('a required field that is empty is refused by its path, and nothing is saved', async () => {
  const { id } = await createProduct(shop, { attributes: { name: 'Kept' } });
  const { data, save } = await edit(id);
  Object.assign(data.product, { name: 'Lost', price: '' });

  expect((await save()).body.fields).toMatchObject([{ field: 'product.price' }]);
  expect((await products().getById(id)).name).toBe('Kept');
});

test('an untouched quantity does not undo a sale, and the ledger explains the figure', async () => {
  const { id, sku } = await createProduct(shop, { stock: { qty: 10, notifyStockQty: 8 } });
  const { save } = await edit(id);
  await shop
    .service(Stock)
    .reserve([{ productId: id, qty: 3, name: sku }], { reason: 'order_placed', reference: '42' });

  expect((await save()).status).toBe(200);
  expect(await grid('catalog_stock_ledger_listing', `filters[product_id]=${id}`)).toMatchObject([
    { reason: 'order_placed', reference: '42', qty_before: '10', delta: '-3', qty_after: '7' },
    { reason: 'product_saved', delta: '10' },
  ]);
  expect(await grid('catalog_low_stock_listing')).toMatchObject([{ sku, qty: '7', threshold: '8' }]);
  expect(await grid('catalog_low_stock_listing', `search=${sku}`)).toMatchObject([{ sku }]);
});

test('the second of two editors gets a conflict', async () => {
  const { id } = await createProduct(shop);
  const [first, second] = [await edit(id), await edit(id)];
  first.data.product.name = 'First';
  await first.save();

  expect((await second.save()).status).toBe(409);
  expect((await products().getById(id)).name).toBe('First');
});

test('a taken URL key is refused by naming its owner, and a changed one redirects', async () => {
  await createProduct(shop, { sku: 'owner', attributes: { url_key: 'taken' } });
  const { id } = await createProduct(shop, { attributes: { url_key: 'old' } });
  const { data, save } = await edit(id);
  data.product.url_key = 'taken';
  expect((await save()).body.fields).toEqual([
    { field: 'product.url_key', message: expect.stringContaining('owner') },
  ]);

  data.product.url_key = 'new';
  await save();
  const response = await shop.visitor().fetch('/old.html');
  expect([response.status, response.headers.get('location')]).toEqual([301, '/new.html']);
});

test.each([
  ['2030-05-28 17:00:00', '2030-05-28T15:00:00Z'],
  ['2030-05-28', '2030-05-28T22:00:00Z'],
])('a special price until %s in Amsterdam ends at %s', async (typed, end) => {
  await shop.run(() => saveConfig('general/locale/timezone', 'Europe/Amsterdam'));
  const { id } = await createProduct(shop);
  const { data, save } = await edit(id);
  Object.assign(data.product, { special_price: '6', special_to_date: typed });
  await save();

  const priceAt = async (offset: number) => {
    vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(end) + offset });
    return Number((await shop.service(ProductViews, { store: 'default' }).get(id)).price.min.final);
  };
  expect([await priceAt(-1000), await priceAt(0)]).toEqual([6, 10]);
});

test('the listing edits a row, and changes, updates and deletes a selection', async () => {
  const [one, two] = [
    await createProduct(shop, { sku: 'mass-1' }),
    await createProduct(shop, { sku: 'mass-2' }),
  ];
  const selection = { search: 'mass-', excluded: 'false' };
  await admin.json('POST', '/admin/catalog/product/inlineEdit', {
    items: { [one.id]: { price: '3', qty: '4' } },
  });
  await admin.post('/admin/catalog/product/massStatus/status/2', selection);
  await admin.json('POST', '/admin/catalog/product_action_attribute/save', {
    productIds: String(two.id),
    product: { price: '8', visibility: 1 },
    use_default: { price: 0, visibility: 1 },
  });

  expect(await grid('product_listing', 'search=mass-')).toMatchObject([
    { sku: 'mass-2', price: '8', qty: '100', status: 2, visibility: 4 },
    { sku: 'mass-1', price: '3', qty: '4', status: 2 },
  ]);
  await admin.post('/admin/catalog/product/massDelete', selection);
  expect(await grid('product_listing', 'search=mass-')).toEqual([]);
});

test('a duplicate opens as a disabled copy', async () => {
  const { id } = await createProduct(shop, { sku: 'twin' });
  const { body } = await admin.json('POST', `/admin/catalog/product/duplicate/id/${id}`);
  expect((await openForm(admin, body.redirect)).data.product).toMatchObject({ sku: 'twin-1', status: 2 });
});
