import { join } from 'node:path';
import { expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { useShop } from '#testing/shop';
import { ratesFor } from './fixtures';

const shop = useShop();

test("Luma's table rates import, and price by subtotal and state", async () => {
  await shop.run(() => saveConfig('carriers/tablerate/active', '1'));
  const file = join(process.env.CERISE_SHARED_DIR, 'luma/tablerate.csv');
  expect((await shop.command('import', ['table-rates', file])).output).toBe(
    '9 created, 0 updated, 0 rows refused.',
  );

  const { id: productId } = await createProduct(shop);
  const price = async (qty: string, regionCode: string) =>
    (await ratesFor(shop, [{ productId, qty }], { regionCode })).tablerate;
  expect([await price('4', 'TX'), await price('5', 'TX'), await price('10', 'TX')]).toEqual([
    '15',
    '10',
    '5',
  ]);
  expect([await price('4', 'AK'), await price('10', 'HI')]).toEqual(['20', '10']);
});
