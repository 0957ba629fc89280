import { expect, test } from 'vitest';
import { createStoreView } from '#modules/Catalog/Test/fixtures';
import { useShop } from '#testing/shop';
import { filterBy, pluck, simpleProduct, useRestAdmin } from './support';

const shop = useShop();
const api = useRestAdmin(shop);
const read = (kind: string, ...skus: string[]) => api.post(`products/${kind}-information`, { skus });

test('prices are saved for the products that are sound, and each of the others is named', async () => {
  for (const sku of ['bolt', 'nut']) await api.post('products', simpleProduct(sku));
  const failures = await api.post('products/base-prices', {
    prices: [
      { sku: 'BOLT', price: 12.35, store_id: 1 },
      { sku: 'nut', price: -1, store_id: 0 },
      { sku: 'nut', price: 3, store_id: 99 },
      { sku: 'washer', price: 3, store_id: 0 },
    ],
  });
  expect(pluck(failures, 'parameters')).toEqual([
    ['washer', 'No such entity with sku = washer'],
    ['nut', expect.stringContaining('"Price"')],
    ['nut', expect.stringContaining('99')],
  ]);
  expect(await read('base-prices', 'bolt', 'nut', 'washer')).toEqual([
    { sku: 'bolt', price: 12.35, store_id: 0 },
    { sku: 'nut', price: 10, store_id: 0 },
  ]);
  expect(await shop.visitor().html('/name-of-bolt.html')).toContain('$12.35');
});

test('a special price is set with its dates, and ended', async () => {
  const special = { sku: 'nut', store_id: 0, price: 7.5, price_from: '2020-01-01 00:00:00' };
  expect(await api.post('products/special-price', { prices: [special] })).toEqual([]);
  expect(await read('special-price', 'bolt', 'nut')).toEqual([special]);
  expect(await shop.visitor().html('/name-of-nut.html')).toContain('$7.50');
  expect(await api.post('products/special-price-delete', { prices: [special] })).toEqual([]);
  expect(await read('special-price', 'nut')).toEqual([]);
});

test('tier prices are added, changed, removed and replaced', async () => {
  const tier = (quantity: number, price: number, customer_group = 'all groups') => {
    return { sku: 'nut', price, price_type: 'fixed', website_id: 0, customer_group, quantity };
  };
  await api.post('products/tier-prices', { prices: [tier(5, 9, 'ALL GROUPS'), tier(10, 8, 'wholesale')] });
  await api.post('products/tier-prices', { prices: [tier(5, 8.5), tier(20, 7)] });
  await api.post('products/tier-prices-delete', { prices: [tier(20, 7)] });
  const kept = [tier(5, 8.5), tier(10, 8, 'Wholesale')];
  expect(await read('tier-prices', 'nut')).toEqual(kept);

  const [refusal] = await api.put('products/tier-prices', { prices: [tier(2, 1), tier(3, 1, 'Friends')] });
  expect(refusal.parameters).toEqual(['nut', 'No such entity with customer_group = Friends']);
  expect(await read('tier-prices', 'nut')).toEqual(kept);
  await api.put('products/tier-prices', { prices: [tier(2, 9.5)] });
  expect(await read('tier-prices', 'nut')).toEqual([tier(2, 9.5)]);
});

test('source items set stock all or not at all, and low stock lists it', async () => {
  const item = (sku: string, quantity: number, source_code = 'default') => ({
    sku,
    source_code,
    quantity,
    status: 1,
  });
  await api.post('inventory/source-items', { sourceItems: [item('bolt', 4), item('nut', 2)] });
  for (const [bad, status] of [
    [item('washer', 1), 404],
    [item('nut', 1, 'berlin'), 400],
  ] as const) {
    const answer = await api.send('POST', 'inventory/source-items', {
      sourceItems: [item('bolt', 9), bad],
    });
    expect(answer.status).toBe(status);
  }
  expect((await api.get(`inventory/source-items?${filterBy('sku', 'bolt')}`)).items).toEqual([
    item('bolt', 4),
  ]);
  const low = await api.get('stockItems/lowStock/?scopeId=0&qty=4');
  expect(pluck(low.items, 'qty')).toEqual([2, 4]);
});

test("with two websites, a store view's price is its website's alone", async () => {
  const { id } = await createStoreView(shop, 'trade', { ownWebsite: true });
  const prices = [
    { sku: 'nut', price: 11, store_id: 0 },
    { sku: 'nut', price: 6, store_id: id },
  ];
  expect(await api.post('products/base-prices', { prices: prices.toReversed() })).toEqual([]);
  expect(await read('base-prices', 'nut')).toEqual(prices);
  expect([(await api.get('products/nut')).price, (await api.get('/trade/V1/products/nut')).price]).toEqual([
    11, 6,
  ]);
});
