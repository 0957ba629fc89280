import { expect, test } from 'vitest';
import { Products } from '#modules/Catalog/Api/Products';
import { addByRest, linesFor, viewOf } from '#modules/Catalog/Test/buying';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { restAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { groupedOf } from '../Api/grouped';

const shop = useShop();
const products = () => shop.service(Products, { store: 'default' });

async function createGroup() {
  const cup = await createProduct(shop, { attributes: { price: '8', visibility: 1 } });
  const pot = await createProduct(shop, { attributes: { price: '30' }, stock: { qty: 2 } });
  const items = [{ sku: pot.sku, qty: 1 }, { sku: cup.sku }];
  const group = await createProduct(shop, { typeId: 'grouped', extensionAttributes: { grouped: { items } } });
  return { cup, pot, group };
}

test('each chosen product becomes a line of its own, at its own price', async () => {
  const { cup, pot, group } = await createGroup();
  expect(await linesFor(shop, group.id, { super_group: { [cup.id]: '4', [pot.id]: '1' } })).toMatchObject([
    { productId: pot.id, qty: 1, price: '30' },
    { productId: cup.id, qty: 4, price: '8' },
  ]);
  expect(await linesFor(shop, group.id)).toMatchObject([{ productId: pot.id, qty: 1 }]);

  const refusal = (quantities: object) =>
    expect(linesFor(shop, group.id, { super_group: quantities })).rejects;
  await refusal({ [cup.id]: '0', [pot.id]: '' }).toThrow('at least one product');
  await refusal({ [cup.id]: '-1' }).toThrow('valid quantity');
  await refusal({ [pot.id]: '3' }).toThrow('only 2 left');
  await refusal({ [group.id]: '1' }).toThrow('no longer available');
});

test('it costs from its cheapest product in stock, and outlives a deleted one', async () => {
  const { cup, pot, group } = await createGroup();
  expect((await viewOf(shop, group.id)).price).toMatchObject({ min: { final: '8' }, max: { final: '30' } });
  await products().save({ sku: cup.sku, stock: { qty: 0 } });
  expect((await viewOf(shop, group.id)).price.min.final).toBe('30');
  await products().delete([pot.id]);
  expect((await viewOf(shop, group.id)).isSaleable).toBe(false);
});

test('a save keeps, appends or replaces the items, and refuses what cannot be one', async () => {
  const { cup, pot, group } = await createGroup();
  const lid = await createProduct(shop);
  const save = async (items: object[] | undefined, behavior?: 'append') => {
    const saved = await products().save(
      { sku: group.sku, extensionAttributes: { grouped: { items } } },
      { behavior },
    );
    return groupedOf(saved).items.map(({ sku }) => sku);
  };
  expect(await save(undefined)).toEqual([pot.sku, cup.sku]);
  expect(await save([{ sku: lid.sku }], 'append')).toEqual([pot.sku, cup.sku, lid.sku]);
  expect(await save([{ sku: lid.sku }])).toEqual([lid.sku]);
  await expect(save([{ sku: 'nothing' }])).rejects.toThrow('There is no product "nothing"');
  await expect(save([{ sku: group.sku }])).rejects.toThrow('cannot be a part');
});

test('REST shows the items as links, and takes their quantities', async () => {
  const { cup, pot, group } = await createGroup();
  const { body } = await (await restAdmin(shop)).json('GET', `/rest/V1/products/${group.sku}`);
  expect(body.product_links[0]).toMatchObject({
    link_type: 'associated',
    linked_product_sku: pot.sku,
    extension_attributes: { qty: 1 },
  });
  expect(await addByRest(shop, group.sku, { grouped_options: [{ id: cup.id, qty: 3 }] })).toMatchObject({
    sku: cup.sku,
    qty: 3,
  });
});
