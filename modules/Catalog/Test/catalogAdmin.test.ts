import { beforeAll, expect, test } from 'vitest';
import { Attributes } from '#modules/Eav/Api/Attributes';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { Categories } from '../Api/Categories';
import { PRODUCT } from '../Api/product';
import { ProductListing } from '../Api/ProductListing';
import { Products } from '../Api/Products';
import { openForm } from './adminForms';
import { createCategory, createProduct, createStoreView } from './fixtures';

const shop = useShop();
let admin: Visitor;
beforeAll(async () => {
  admin = await signedInAdmin(shop);
});

const locationOf = async (path: string) => (await shop.visitor().fetch(path)).headers.get('location');

test('an attribute keeps its options, swatches, default and store labels when they are reordered', async () => {
  const store = await createStoreView(shop, 'dutch');
  const created = await openForm(admin, '/admin/catalog/product_attribute/new');
  const options = [
    { label: 'Oak', color: '#aa8855', storeLabels: { [`store_${store.id}`]: 'Eik' } },
    { label: 'Ash', isDefault: true },
  ];
  Object.assign(created.data, { label: 'Wood Kind', input: 'swatch_visual', options });
  await created.save();
  const before = await shop.service(Attributes).get(PRODUCT, 'wood_kind');
  const [oak, ash] = before.options;
  expect(oak).toMatchObject({
    swatch: { type: 'color', value: '#aa8855' },
    storeLabels: { [store.id]: 'Eik' },
  });

  const form = await openForm(admin, `/admin/catalog/product_attribute/edit/attribute_id/${before.id}`);
  form.data.options.reverse();
  await form.save();
  expect(await shop.service(Attributes).get(PRODUCT, 'wood_kind')).toMatchObject({
    options: [ash, oak],
    defaultValue: ash?.id,
  });
  expect((await openForm(admin, '/admin/catalog/product/new')).data.product.wood_kind).toBe(ash?.id);
  expect((await created.save()).body.fields).toMatchObject([{ field: 'code' }]);
});

test('saving a system attribute leaves its kind and its default alone', async () => {
  const before = await shop.service(Attributes).get(PRODUCT, 'status');
  const { data, save } = await openForm(
    admin,
    `/admin/catalog/product_attribute/edit/attribute_id/${before.id}`,
  );
  Object.assign(data, { input: 'text', isRequired: false });

  expect((await save()).status).toBe(200);
  expect(await shop.service(Attributes).get(PRODUCT, 'status')).toEqual(before);
});

test('reordering a category keeps a product that joined it while the form was open', async () => {
  const { id } = await createCategory(shop, 'Cups');
  const join = async () => (await createProduct(shop, { categories: [{ categoryId: id }] })).id;
  const [first, second] = [await join(), await join()];
  const { data, save } = await openForm(admin, `/admin/catalog/category/edit/id/${id}`);
  const late = await join();
  data.products.reverse();
  await save();

  const order = await shop.service(Categories).products(id);
  expect(order.map(({ productId }) => productId)).toEqual([second, first, late]);
});

test('a category that is moved and then renamed redirects in one hop', async () => {
  const [home, lamps] = [await createCategory(shop, 'Home'), await createCategory(shop, 'Lamps')];
  await admin.json('POST', '/admin/catalog/category/move', { id: lamps.id, pid: home.id });
  const { data, save } = await openForm(admin, `/admin/catalog/category/edit/id/${lamps.id}`);
  data.category.url_key = 'lights';
  await save();

  expect(await locationOf('/lamps.html')).toBe('/home/lights.html');
  expect(
    (await admin.json('POST', '/admin/catalog/category/move', { id: home.id, pid: lamps.id })).status,
  ).toBe(400);
});

test('a custom rewrite redirects, and one for a taken path is refused on its field', async () => {
  const { urlPath } = await createProduct(shop);
  const { data, save } = await openForm(admin, '/admin/admin/url_rewrite/new');
  Object.assign(data, { storeId: 1, requestPath: urlPath, targetPath: 'elsewhere' });
  expect((await save()).body.fields).toMatchObject([{ field: 'requestPath' }]);

  Object.assign(data, { requestPath: '/offer', targetPath: urlPath });
  await save();
  expect(await locationOf('/offer')).toBe(`/${urlPath}`);
});

test('a product that is deleted from its form is gone', async () => {
  const { id } = await createProduct(shop);
  await admin.post(`/admin/catalog/product/delete/id/${id}`);
  expect((await shop.service(Products).getMany([id])).size).toBe(0);
  expect((await admin.fetch(`/admin/catalog/product/edit/id/${id}`)).status).toBe(404);
});

test("listings drop a website's own price when the price becomes global", async () => {
  const { id } = await createProduct(shop, { storeViews: { 1: { attributes: { price: '7' } } } });
  const listedPrice = async () =>
    (await shop.service(ProductListing, { store: 'default' }).cards([id]))[0]?.price.min.final;
  expect(await listedPrice()).toBe('7');

  await shop.service(Attributes).save({ entityType: PRODUCT, code: 'price', scope: 'global' });
  expect(await listedPrice()).toBe('10');
});
