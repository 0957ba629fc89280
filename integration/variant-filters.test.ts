import { expect, test } from 'vitest';
import { createCategory } from '#modules/Catalog/Test/fixtures';
import { namesIn } from '#modules/Catalog/Test/listPage';
import { createConfigurable } from '#modules/ConfigurableProduct/Test/fixtures';
import { Stock } from '#modules/Inventory/Api/Stock';
import { useShop } from '#testing/shop';

const shop = useShop();

test('filters and search find a configurable product through its variants that are in stock', async () => {
  const { id: categoryId } = await createCategory(shop, 'Tops');
  const { children } = await createConfigurable(shop, {
    sku: 'TEE',
    attributes: { name: 'Tee' },
    categories: [{ categoryId }],
  });
  const paths = [
    '/tops.html?color=Red',
    '/catalogsearch/result/?q=red',
    '/catalogsearch/result/?q=tee&color=Red',
  ];
  const lists = () => Promise.all(paths.map(async (path) => namesIn(await shop.visitor().html(path))));
  const sell = (qty: number) =>
    shop.service(Stock).reserve([{ productId: children[0]?.id ?? 0, qty, name: 'Red' }], { reason: 'test' });

  expect(await lists()).toEqual([['Tee'], ['Tee'], ['Tee']]);
  shop.purged.length = 0;
  await sell(1);
  expect(shop.purged).toEqual([]);
  await sell(99);
  expect(await lists()).toEqual([[], [], []]);
});
