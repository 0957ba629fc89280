import { expect, test } from 'vitest';
import { sql } from '#framework/db';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';
import { Products } from '#modules/Catalog/Api/Products';
import { openForm } from '#modules/Catalog/Test/adminForms';
import { addByRest, linesFor, viewOf } from '#modules/Catalog/Test/buying';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { bundleOf } from '../Api/bundle';

const shop = useShop();
const products = () => shop.service(Products, { store: 'default' });

/** Option 1 is a required choice of mat, and option 2 holds extras. */
async function createKit(settings: object = {}, attributes: object = {}) {
  const thin = await createProduct(shop, {
    attributes: { name: 'Thin', price: '20', weight: '1' },
    stock: { qty: 5 },
  });
  const thick = await createProduct(shop, {
    attributes: { name: 'Thick', price: '35', special_price: '30' },
  });
  const block = await createProduct(shop, { attributes: { name: 'Block', price: '4.99', weight: '0.25' } });
  const lesson = await createProduct(shop, {
    typeId: 'virtual',
    attributes: { name: 'Lesson', price: '15' },
  });
  const options = [
    {
      title: 'Mat',
      type: 'radio',
      selections: [
        { sku: thin.sku, canChangeQty: true },
        { sku: thick.sku, price: '10', priceType: 'percent' },
      ],
    },
    {
      title: 'Extras',
      type: 'checkbox',
      isRequired: false,
      selections: [{ sku: block.sku, qty: 2, price: '3' }, { sku: lesson.sku }],
    },
  ];
  const kit = await products().save({
    sku: `kit-${thin.id}`,
    typeId: 'bundle',
    attributes: { name: `Kit ${thin.id}`, ...attributes },
    extensionAttributes: { bundle: { ...settings, options } },
  });
  return { thin, thick, block, lesson, kit };
}

async function listedPrice(productId: number) {
  const { items } = await shop
    .service(ProductListing, { store: 'default' })
    .list({ conditions: [sql`product.product_id = ${productId}`] });
  return items[0]?.price;
}

test('a dynamic bundle is one line that costs, weighs and takes what its parts do', async () => {
  const { thin, block, lesson, kit } = await createKit({ discountPercent: '10' });
  const choice = {
    bundle_option: { 1: String(thin.id), 2: [block.id, lesson.id] },
    bundle_option_qty: { 1: '2' },
  };
  const [line] = await linesFor(shop, kit.id, choice, 2);
  expect(line).toMatchObject({
    price: '58.48',
    regularPrice: '64.98',
    weight: '2.5',
    isVirtual: false,
    displayOptions: [
      { label: 'Mat', value: '2 × Thin' },
      { label: 'Extras', value: '2 × Block, Lesson' },
    ],
    stockLines: [
      { productId: thin.id, qty: 4 },
      { productId: block.id, qty: 4 },
      { productId: lesson.id, qty: 2 },
    ],
  });
  expect(await linesFor(shop, kit.id, line?.options, 2)).toEqual([line]);
  await expect(linesFor(shop, kit.id, choice, 3)).rejects.toThrow('only 5 left');
  expect((await viewOf(shop, kit.id)).price).toMatchObject({ min: { final: '18' }, max: { final: '49.48' } });
});

test('a fixed bundle costs its own price plus the surcharges', async () => {
  const { thick, block, kit } = await createKit({ priceType: 'fixed' }, { price: '50', special_price: '40' });
  const choice = { bundle_option: { 1: thick.id, 2: [block.id] }, bundle_option_qty: { 1: 9 } };
  expect(await linesFor(shop, kit.id, choice)).toMatchObject([
    { price: '50', regularPrice: '61', stockLines: [{ qty: 1 }, { qty: 2 }] },
  ]);
  expect((await viewOf(shop, kit.id)).price).toMatchObject({ min: { final: '40' }, max: { final: '50' } });
});

test('a fraction of a part adds up exactly, for its tier price and for backorders', async () => {
  const cloth = await createProduct(shop, {
    tierPrices: [{ qty: 57, value: '5' }],
    stock: { qty: 55.29, isQtyDecimal: true, backorders: 2 },
  });
  const options = [{ title: 'Cloth', selections: [{ sku: cloth.sku, qty: 0.57 }] }];
  const kit = await createProduct(shop, { typeId: 'bundle', extensionAttributes: { bundle: { options } } });
  const lineOf = async (qty: number) =>
    (await linesFor(shop, kit.id, { bundle_option: { 1: cloth.id } }, qty))[0];
  expect(await lineOf(100)).toMatchObject({ price: '2.85', backorderedQty: 3 });
  expect((await lineOf(104))?.backorderedQty).toBe(7);
});

test('a choice that is missing, doubled or not on offer is refused by name', async () => {
  const { thin, thick, block, kit } = await createKit();
  const refusal = (chosen: object, qty = 1) =>
    expect(linesFor(shop, kit.id, { bundle_option: chosen }, qty)).rejects;
  await refusal({ 2: [block.id] }).toThrow('Choose an option for Mat');
  await refusal({ 1: [thin.id, thick.id] }).toThrow('Choose only one option for Mat');
  await refusal({ 1: block.id }).toThrow('Your choice for Mat is not available');
  await refusal({ 1: thin.id, 7: block.id }).toThrow('no longer offered');
  await refusal({ 1: thin.id }, 1.5).toThrow('whole numbers');
});

test("the listing follows its parts' prices and stock", async () => {
  const { thin, thick, kit } = await createKit();
  await products().save({ sku: thin.sku, attributes: { price: '22' } });
  expect((await listedPrice(kit.id))?.min.final).toBe('22');
  await products().save({ sku: thin.sku, stock: { qty: 0 } });
  expect((await listedPrice(kit.id))?.min).toEqual({ final: '30', regular: '35' });
  await products().delete([thick.id]);
  expect((await viewOf(shop, kit.id)).isSaleable).toBe(false);
});

test('the form and a duplicate keep the options as they are', async () => {
  const { kit } = await createKit({ priceType: 'fixed' }, { price: '50' });
  const { data, save } = await openForm(
    await signedInAdmin(shop),
    `/admin/catalog/product/edit/id/${kit.id}`,
  );
  expect((await save()).status).toBe(200);
  expect(bundleOf(await products().getById(kit.id))).toEqual(bundleOf(kit));
  expect(bundleOf(await products().duplicate(kit.id))).toEqual(bundleOf(kit));

  data.version++;
  data.bundle.options[1].selections = [];
  expect(JSON.stringify((await save()).body)).toContain('bundle.options.1.title');
});

test('REST shows the options and takes a choice', async () => {
  const { thin, kit } = await createKit();
  const { body } = await (await restAdmin(shop)).json('GET', `/rest/V1/products/${kit.sku}`);
  const [mat] = body.extension_attributes.bundle_product_options;
  const chosen = {
    bundle_options: [
      { option_id: mat.option_id, option_qty: 3, option_selections: [Number(mat.product_links[0].id)] },
    ],
  };
  expect(mat.product_links[0].sku).toBe(thin.sku);
  expect(await addByRest(shop, kit.sku, chosen)).toMatchObject({
    price: 60,
    product_option: { extension_attributes: chosen },
  });
});
