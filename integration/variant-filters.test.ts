import { expect, test } from 'vitest';
import { PRODUCT } from '#modules/Catalog/Api/product';
import { createCategory, createProduct } from '#modules/Catalog/Test/fixtures';
import { namesIn } from '#modules/Catalog/Test/listPage';
import { createConfigurable } from '#modules/ConfigurableProduct/Test/fixtures';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { Stock } from '#modules/Inventory/Api/Stock';
import { facetCounts } from '#modules/LayeredNavigation/Test/page';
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

test('a colour and a size must be in stock on one variant, in the list and in the counts', async () => {
  const { id: categoryId } = await createCategory(shop, 'Coats');
  const variants = ['Red', 'Blue'].flatMap((color) => ['S', 'M'].map((size) => ({ color, size })));
  const coat = (name: string) =>
    createConfigurable(shop, { attributes: { name }, categories: [{ categoryId }], variants });
  await createProduct(shop, { attributes: { name: 'Belt' }, categories: [{ categoryId }] });
  await coat('Parka');
  const redM = (await coat('Trench')).children[1]?.id ?? 0;
  await shop.service(Attributes).save({ entityType: PRODUCT, code: 'size', isFilterable: true });
  const shown = async (filters: string) => {
    const html = await shop.visitor().html(`/coats.html?${filters}`);
    return { names: namesIn(html), ...facetCounts(html, 'color'), ...facetCounts(html, 'size') };
  };
  const both = ['Parka', 'Trench'];

  expect(await shown('color=Red&size=M')).toEqual({ names: both, Red: 2, Blue: 2, S: 2, M: 2 });
  await shop.service(Stock).reserve([{ productId: redM, qty: 100, name: 'Red M' }], { reason: 'test' });
  expect(await shown('color=Red&size=M')).toEqual({ names: ['Parka'], Red: 1, Blue: 2, S: 2, M: 1 });
  expect(await shown('color=Red')).toEqual({ names: both, Red: 2, Blue: 2, S: 2, M: 1 });
  expect(await shown('color=Red&size=S,M')).toEqual({ names: both, Red: 2, Blue: 2, S: 2, M: 1 });
  expect(await shown('')).toEqual({ names: ['Belt', ...both], Red: 2, Blue: 2, S: 2, M: 2 });
});
