import { expect, test } from 'vitest';
import { Products } from '#modules/Catalog/Api/Products';
import { openForm } from '#modules/Catalog/Test/adminForms';
import { addByRest, linesFor, viewOf } from '#modules/Catalog/Test/buying';
import { createProduct, createStoreView } from '#modules/Catalog/Test/fixtures';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { customOptionsOf } from '../Api/customOptions';

const shop = useShop();
const products = () => shop.service(Products, { store: 'default' });

/** Their ids are 1, 2 (with the values 3 and 4) and 5. */
const OPTIONS = [
  { title: 'Engraving', isRequired: true, maxCharacters: 5, price: '4.5', sku: 'eng' },
  {
    title: 'Extras',
    type: 'checkbox',
    values: [
      { title: 'Box', price: '10', priceType: 'percent', sku: 'box' },
      { title: 'No manual', price: '-1' },
    ],
  },
  { title: 'Deliver on', type: 'date' },
];

function createPen() {
  const attributes = { price: '25', special_price: '19.99' };
  return createProduct(shop, { attributes, extensionAttributes: { customOptions: { options: OPTIONS } } });
}

test('answers add to the price and the SKU, and are shown on the line', async () => {
  const pen = await createPen();
  const [line] = await linesFor(shop, pen.id, { options: { 1: ' <Ann> ', 2: ['4', '3'], 5: '2030-05-28' } });
  expect(line).toMatchObject({ price: '25.49', regularPrice: '31', sku: `${pen.sku}-eng-box` });
  expect(line?.displayOptions.map(({ value }) => value)).toEqual(['<Ann>', 'Box, No manual', 'May 28, 2030']);
  expect(await linesFor(shop, pen.id, line?.options)).toEqual([line]);
  expect((await viewOf(shop, pen.id)).requiresChoice).toBe(true);

  const refusal = (options: object) => expect(linesFor(shop, pen.id, { options })).rejects;
  await refusal({ 1: ' ' }).toThrow('Fill in Engraving');
  await refusal({ 1: 'Annabel' }).toThrow('at most 5 characters');
  await refusal({ 1: 'Ann', 2: ['5'] }).toThrow('Your choice for Extras is not available');
  await refusal({ 1: 'Ann', 5: '2030-02-30' }).toThrow('valid date for Deliver on');
});

test('a time, and a date with a time, are read from a browser and from REST clients', async () => {
  const options = [
    { title: 'Pick up at', type: 'time' },
    { title: 'Party', type: 'date_time' },
  ];
  const cake = await createProduct(shop, { extensionAttributes: { customOptions: { options } } });
  const [line] = await linesFor(shop, cake.id, { options: { 1: '09:05', 2: '2030-05-28T17:30' } });
  const shown = line?.displayOptions.map(({ value }) => value.replace(/\s/g, ' '));
  expect(shown).toEqual(['9:05 AM', 'May 28, 2030, 5:30 PM']);
  const fromRest = { 1: '2030-01-01 09:05:00', 2: '2030-05-28 17:30:00' };
  expect(await linesFor(shop, cake.id, { options: fromRest })).toEqual([line]);

  const refusal = (answers: object) => expect(linesFor(shop, cake.id, { options: answers })).rejects;
  await refusal({ 1: '24:10' }).toThrow('valid time for Pick up at');
  await refusal({ 2: '2030-05-28' }).toThrow('valid date and time for Party');
});

test('the live price needs no required answer yet', async () => {
  const pen = await createPen();
  const response = await shop
    .visitor()
    .post('/catalog/product/price', { product: pen.id, options: { 1: '', 2: [3] } });
  expect(await response.json()).toEqual({ price: '$21.99' });
});

test('an option keeps its id when it is saved again by title, and a deleted id is never reused', async () => {
  const pen = await createPen();
  const save = async (options: object[]) => {
    const saved = await products().save({
      sku: pen.sku,
      extensionAttributes: { customOptions: { options } },
    });
    return customOptionsOf(saved).map(({ id }) => id);
  };
  expect(await save(OPTIONS.toReversed())).toEqual([5, 2, 1]);
  expect(await save([{ id: 1, title: 'Inscription' }, { title: 'Note' }])).toEqual([1, 6]);
  await expect(linesFor(shop, pen.id, { options: { 5: '2030-05-28' } })).rejects.toThrow('no longer offered');
  await expect(save([{ title: 'Size', type: 'radio' }])).rejects.toThrow('Add a value to "Size"');
});

test("a store view's form translates a title for that store view alone", async () => {
  const [pen, store] = [await createPen(), await createStoreView(shop, 'nl')];
  const form = await openForm(
    await signedInAdmin(shop),
    `/admin/catalog/product/edit/id/${pen.id}/store/${store.id}`,
  );
  form.data.customOptions.options[0].storeTitles = { [`store_${store.id}`]: 'Gravure' };
  expect((await form.save()).status).toBe(200);
  const titleIn = async (code: string) =>
    (await client.json('GET', `/rest/${code}/V1/products/${pen.sku}`)).body.options[0].title;
  const client = await restAdmin(shop);
  expect([await titleIn('default'), await titleIn('nl')]).toEqual(['Engraving', 'Gravure']);
});

test('a REST cart takes and returns the answers', async () => {
  const pen = await createPen();
  const answers = {
    custom_options: [
      { option_id: '1', option_value: 'Ann' },
      { option_id: '2', option_value: '3,4' },
    ],
  };
  expect(await addByRest(shop, pen.sku, answers)).toMatchObject({
    price: 25.49,
    product_option: { extension_attributes: answers },
  });
});
