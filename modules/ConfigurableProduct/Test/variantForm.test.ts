import { beforeAll, expect, test } from 'vitest';
import { Products } from '#modules/Catalog/Api/Products';
import { openForm } from '#modules/Catalog/Test/adminForms';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { Stock } from '#modules/Inventory/Api/Stock';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { configurableOf } from '../Api/configurable';
import { createConfigurable } from './fixtures';

const shop = useShop();
let admin: Visitor;
beforeAll(async () => {
  admin = await signedInAdmin(shop);
});

const products = () => shop.service(Products);
const edit = (id: number) => openForm(admin, `/admin/catalog/product/edit/id/${id}`);
const variants = [
  { color: 'Red', size: 'S', price: '20', qty: 5 },
  { color: 'Blue', size: 'M', price: '20', qty: 5 },
];
const childrenOf = async (id: number) => configurableOf(await products().getById(id)).children;

test('only what was edited in the matrix is written, so a sale made meanwhile stays', async () => {
  const { product } = await createConfigurable(shop, { variants });
  const { data, save } = await edit(product.id);
  const [red] = data.configurable.variants;
  await shop.service(Stock).reserve([{ productId: red.id, qty: 2, name: 'Red' }], { reason: 'order_placed' });
  red.price = '25';

  expect((await save()).status).toBe(200);
  expect(await products().getById(red.id)).toMatchObject({ attributes: { price: '25' }, stock: { qty: 3 } });
});

test('a variant that is refused is named, and neither the parent nor another variant is saved', async () => {
  const { product } = await createConfigurable(shop, { variants });
  await createProduct(shop, { sku: 'taken' });
  const { data, save } = await edit(product.id);
  const [red, blue] = data.configurable.variants;
  data.product.name = 'Changed';
  data.configurable.variants.push(
    { options: { ...red.options, size: blue.options.size }, sku: 'fresh', price: '1' },
    { options: { ...blue.options, size: red.options.size }, sku: 'taken', price: '1' },
  );

  expect((await save()).body.fields).toMatchObject([{ field: 'configurable.variants.3.sku' }]);
  expect((await products().idsBySku(['fresh'])).size).toBe(0);
  expect((await products().getById(product.id)).name).toBe(product.name);
});

test('a removed variant stays a product, and a new row with its SKU takes it back', async () => {
  const { product } = await createConfigurable(shop, { variants });
  const first = await edit(product.id);
  const { id, sku, options } = first.data.configurable.variants.pop();
  await first.save();
  expect(await childrenOf(product.id)).toHaveLength(1);

  const second = await edit(product.id);
  second.data.configurable.variants.push({ options, sku, price: '20', qty: '' });
  await second.save();
  expect(await childrenOf(product.id)).toContainEqual({ id, sku });
  expect((await products().getById(id)).stock.qty).toBe(5);
});
