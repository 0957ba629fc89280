import { beforeAll, expect, it } from 'vitest';
import { createProduct } from 'cerise-commerce/modules/Catalog/Test/fixtures';
import { Stock } from 'cerise-commerce/modules/Inventory/Api/Stock';
import { signedInAdmin } from 'cerise-commerce/testing/admin';
import { useShop } from 'cerise-commerce/testing/shop';
import type { Visitor } from 'cerise-commerce/testing/Visitor';

const shop = useShop();
const namespace = 'example_resupply_listing';
let admin: Visitor;

beforeAll(async () => {
  admin = await signedInAdmin(shop, ['Example_Resupply::resupply']);
});

async function listed(search: string) {
  const { body } = await admin.json('GET', `/admin/mui/index/render?namespace=${namespace}&search=${search}`);
  return body.items.map(({ sku, qty }) => `${sku}: ${qty}`);
}

it('lists counted stock lowest first, and a mass action adds to the selected rows only', async () => {
  await createProduct(shop, { sku: 'cup-plenty', stock: { qty: 9 } });
  await createProduct(shop, { sku: 'cup-uncounted', stock: { manageStock: false } });
  const scarce = await createProduct(shop, { sku: 'cup-scarce', stock: { qty: 2 } });
  expect(await listed('cup')).toEqual(['cup-scarce: 2', 'cup-plenty: 9']);

  await admin.post('/admin/resupply/stock/massAdd/qty/10', { namespace, selected: [scarce.id] });
  expect(await listed('cup')).toEqual(['cup-plenty: 9', 'cup-scarce: 12']);
});

it('books a delivery on top of a sale that was made while the form was open', async () => {
  const { id } = await createProduct(shop, { sku: 'jug', stock: { qty: 5 } });
  const stock = shop.service(Stock);
  await stock.reserve([{ productId: id, qty: 2, name: 'Jug' }], { reason: 'order_placed' });
  await admin.post(`/admin/resupply/stock/save/id/${id}`, { qty: '5', version: 1, delivered: '20' });
  expect((await stock.ledger(id))[0]).toMatchObject({ delta: 20, qtyAfter: 23, reason: 'example_resupply' });
});

it.each(['', '-3', '1.5', '100001'])('refuses a delivery of "%s"', async (delivered) => {
  const { id, sku } = await createProduct(shop);
  const { body } = await admin.json('POST', `/admin/resupply/stock/save/id/${id}`, { delivered });
  expect(body.error).toBeTruthy();
  expect(await listed(sku)).toEqual([`${sku}: 100`]);
});
