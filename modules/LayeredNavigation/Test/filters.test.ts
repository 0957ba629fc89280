import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { purge, tagPage } from '#framework/cache';
import { saveConfig } from '#framework/config';
import { resolve } from '#framework/context';
import { captureStatements, transaction } from '#framework/db';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { Products } from '#modules/Catalog/Api/Products';
import { remembered } from '#modules/Catalog/Api/remembered';
import { openForm } from '#modules/Catalog/Test/adminForms';
import { createCategory, productInput } from '#modules/Catalog/Test/fixtures';
import { namesIn } from '#modules/Catalog/Test/listPage';
import { saveCurrencyRates } from '#modules/Directory/Api/currency';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { facetCounts } from './page';

const shop = useShop();
const products = shop.service(Products);
const html = (query = '', path = '/home.html') => shop.visitor().html(path + query);
const names = async (query = '', path?: string) => namesIn(await html(query, path));
const statements = (query: string, path?: string) => captureStatements(() => html(query, path));
const ids: Record<string, number> = {};

function gate() {
  let open!: () => void;
  return { opened: new Promise<void>((resolve) => (open = resolve)), open };
}

function item(name: string, price: string, category: string, attributes = {}) {
  const categories = [{ categoryId: ids[category] as number }];
  return productInput({ sku: name, attributes: { name, price, ...attributes }, categories });
}

beforeAll(async () => {
  const definitions = [
    { code: 'color', options: ['Red', 'Blue', 'Green'].map((label) => ({ label })) },
    { code: 'material', input: 'multiselect', options: [{ label: 'Oak' }, { label: 'Iron, cast' }] },
    { code: 'handmade', input: 'boolean' },
  ] as const;
  for (const definition of definitions) {
    const input = { entityType: PRODUCT, isFilterable: true, group: 'Product Details', ...definition };
    const { options } = await shop.service(Attributes).save(input as any);
    for (const { id, label } of options) ids[label] = id;
  }
  ids.Home = (await createCategory(shop, 'Home')).id;
  for (const name of ['Seats', 'Lamps']) ids[name] = (await createCategory(shop, name, ids.Home)).id;
  ids.Garden = (await createCategory(shop, 'Garden')).id;
  await products.saveMany([
    item('Stool', '19.99', 'Seats', { color: ids.Red, material: [ids.Oak], handmade: true, weight: '10' }),
    item('Chair', '20', 'Seats', { color: ids.Blue, material: [ids.Oak, ids['Iron, cast']], weight: '9' }),
    item('Bench', '95', 'Seats', { color: ids.Green, material: [ids.Oak] }),
    item('Lantern', '45', 'Lamps', { color: ids.Red, material: [ids['Iron, cast']], weight: '2' }),
  ]);
});

afterEach(() => void vi.useRealTimers());

test('choices within a filter add up, filters narrow each other, and counts say what a choice would give', async () => {
  expect(facetCounts(await html(), 'color')).toEqual({ Red: 2, Blue: 1, Green: 1 });
  expect(facetCounts(await html(), 'cat')).toEqual({ Seats: 3, Lamps: 1 });

  const page = await html(`?color=${ids.Red}&color=${ids.Blue}&material=${ids.Oak}`);
  expect(namesIn(page)).toEqual(['Stool', 'Chair']);
  expect(facetCounts(page, 'color')).toEqual({ Red: 1, Blue: 1, Green: 1 });
  expect(facetCounts(page, 'material')).toEqual({ Oak: 2, 'Iron, cast': 2 });
  expect(facetCounts(page, 'cat')).toEqual({ Seats: 2, Lamps: 0 });
});

test.each([
  ['?color=green,BLUE', ['Chair', 'Bench']],
  ['?color[]=Green', ['Bench']],
  ['?material=Iron, cast', ['Chair', 'Lantern']],
  ['?handmade=1', ['Stool']],
  ['?cat=lamps', ['Lantern']],
  ['?price=-20', ['Stool']],
  ['?price=20-45,90-', ['Chair', 'Bench']],
  ['?color=Red&product_list_order=price_desc&product_list_limit=1&p=2', ['Stool']],
  ['?color=nope&price=1e9-x&cat=-1&handmade[a]=1', ['Stool', 'Chair', 'Bench', 'Lantern']],
])('%s lists %j', async (query, expected) => {
  expect(await names(query)).toEqual(expected);
});

test('a chip removes its own choice, and a filtered page stays out of search engines', async () => {
  const page = await html('?color=Red,Blue&product_list_order=name&p=1');
  expect(page).toContain(`href="/home.html?color=${ids.Blue}&amp;product_list_order=name"`);
  expect(page).toContain('href="/home.html?product_list_order=name">Clear all');
  expect(page).toContain('noindex');
  expect(await html()).not.toContain('noindex');
  expect(await html('?color=Green&cat=Lamps')).toContain('Remove a filter');
});

test("price ranges are round in the shopper's currency", async () => {
  const ranges = { 'Under $20': 1, '$20 – $40': 1, '$40 – $60': 1, '$80 and above': 1 };
  expect(facetCounts(await html(), 'price')).toEqual(ranges);
  await shop.run(async () => {
    await saveConfig('currency/options/allow', 'USD,EUR');
    await saveCurrencyRates([{ from: 'USD', to: 'EUR', rate: '0.5' }]);
  });
  const visitor = shop.visitor();
  visitor.cookies.set('currency', 'EUR');
  const page = await visitor.html('/home.html?price=10-20');
  expect(namesIn(page)).toEqual(['Stool', 'Chair']);
  expect(facetCounts(page, 'price')).toMatchObject({ '€10 – €20': 2 });
});

test("the attribute's form switches its filter and its sort order", async () => {
  const admin = await signedInAdmin(shop);
  const change = async (code: string, settings: object) => {
    const { id } = await shop.service(Attributes).get(PRODUCT, code);
    const { data, save } = await openForm(admin, `/admin/catalog/product_attribute/edit/attribute_id/${id}`);
    Object.assign(data, settings);
    expect((await save()).status).toBe(200);
  };
  await change('handmade', { isFilterable: false });
  await change('weight', { usedForSortBy: true });
  expect(await names('?handmade=1')).toHaveLength(4);
  expect(await names('?product_list_order=weight_desc')).toEqual(['Stool', 'Chair', 'Lantern', 'Bench']);

  await products.save({ sku: 'Lantern', attributes: { weight: '50' } });
  expect((await names('?product_list_order=weight_desc'))[0]).toBe('Lantern');
});

describe('a listing that is kept in memory', () => {
  const garden = '/garden.html';
  const pots = (from: number, count: number) =>
    Array.from({ length: count }, (_, index) =>
      item(`Pot ${from + index}`, '30', 'Garden', { color: ids.Red }),
    );

  test('shows a product on the request after it is enabled', async () => {
    await products.save(item('Rake', '30', 'Garden', { status: 2, color: ids.Blue }));
    expect(await names('', garden)).toEqual([]);
    await products.save({ sku: 'Rake', attributes: { status: 1 } });
    expect(await names('', garden)).toEqual(['Rake']);
  });

  test('is whole during a large import, old or new', async () => {
    const [written, looked] = [gate(), gate()];
    const importing = shop.run(() =>
      transaction(async () => {
        await resolve(Products).saveMany(pots(1, 100));
        written.open();
        await looked.opened;
      }),
    );
    await written.opened;
    const during = await names('?product_list_order=name', garden).finally(looked.open);
    await importing;
    expect(during).toEqual(['Rake']);
    expect(facetCounts(await html('?product_list_order=name', garden), 'color')).toEqual({
      Red: 100,
      Blue: 1,
    });
  });

  test("costs one statement more when it is read anew, and survives another category's change", async () => {
    await html('', garden);
    const kept = await statements('?color=Red&p=2', garden);
    expect(kept.length).toBeLessThanOrEqual(6);
    await products.save({ sku: 'Stool', attributes: { name: 'Footstool' } });
    expect(await statements('?color=Red', garden)).toHaveLength(kept.length);
    await products.saveMany(pots(101, 30));
    expect(await statements('?color=Red', garden)).toHaveLength(kept.length + 1);
  });

  test('follows a special price that starts by the clock', async () => {
    const start = new Date(Date.now() + 3_600_000);
    const special = { special_price: '5', special_from_date: start.toISOString() };
    await products.save({ sku: 'Rake', attributes: special });
    expect(await names('?price=-10', garden)).toEqual([]);
    vi.useFakeTimers({ now: start.getTime() + 1000, toFake: ['Date'] });
    expect(await names('?price=-10', garden)).toEqual(['Rake']);
  });

  test('is not kept when it was purged while it loaded', async () => {
    const read = (load: () => Promise<string>) => shop.run(() => remembered(['race'], load));
    await read(async () => {
      tagPage(['race']);
      await purge(['race']);
      return 'old';
    });
    expect(await read(async () => 'new')).toBe('new');
    expect(await read(async () => 'unread')).toBe('new');
  });
});
