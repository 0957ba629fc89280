import { afterEach, describe, expect, test, vi } from 'vitest';
import { resolve } from '#framework/context';
import { db } from '#framework/db';
import { Products } from '#modules/Catalog/Api/Products';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { Importers } from '#modules/ImportExport/Api/Importers';
import { useShop, type TestShop } from '#testing/shop';
import { productRows } from '../Model/productRows';
import LoadOnFirstStart from '../Observer/LoadOnFirstStart';

afterEach(() => vi.unstubAllEnvs());

/** Gives the number of products after a start. */
async function start(shop: TestShop, demo: string): Promise<number> {
  vi.stubEnv('CERISE_DEMO', demo);
  await shop.service(LoadOnFirstStart).execute({ progress() {}, announce() {} });
  return shop.run(() => db().catalogProduct.count());
}

describe('a new shop', () => {
  const shop = useShop();

  test('finishes an interrupted load, and never loads again', async () => {
    const importers = await shop.run(() => resolve(Importers));
    vi.spyOn(importers, 'run').mockImplementationOnce(async () => {
      await createProduct(shop, { sku: 'CE-WT01-XS-White' });
      throw new Error('Interrupted');
    });
    await expect(start(shop, '')).rejects.toThrow('Interrupted');

    const total = productRows(new Date()).length;
    expect(await start(shop, '')).toBe(total);
    expect(await shop.run(() => db().catalogCategory.count())).toBe(17);

    const products = shop.service(Products);
    await products.delete([(await products.get('CE-MT01')).id]);
    expect(await start(shop, '')).toBe(total - 1);
  });
});

describe('a shop that declined the demo', () => {
  const shop = useShop();

  test('stays empty on later starts', async () => {
    expect([await start(shop, '0'), await start(shop, '')]).toEqual([0, 0]);
  });
});

describe('a shop with products', () => {
  const shop = useShop();

  test('gets no demo', async () => {
    await createProduct(shop);
    expect(await start(shop, '')).toBe(1);
  });
});
