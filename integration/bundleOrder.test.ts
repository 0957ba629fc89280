import { expect, test } from 'vitest';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { Stock } from '#modules/Inventory/Api/Stock';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { Orders } from '#modules/Sales/Api/Orders';
import { Refunds } from '#modules/Sales/Api/Refunds';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { useShop } from '#testing/shop';

const shop = useShop();

test('an ordered bundle carries the money, takes its parts from stock, and a refund puts them back', async () => {
  const part = await createProduct(shop, { stock: { qty: 20 } });
  const stock = async () => (await shop.service(Stock).getMany([part.id])).get(part.id)?.qty;
  const options = [
    { title: 'Front', selections: [{ sku: part.sku, qty: 2 }] },
    { title: 'Back', selections: [{ sku: part.sku }] },
  ];
  const customOptions = { options: [{ title: 'Name', price: '1.5', sku: 'named' }] };
  const kit = await createProduct(shop, {
    sku: 'kit',
    typeId: 'bundle',
    extensionAttributes: { bundle: { options }, customOptions },
  });
  const buyRequest = { bundle_option: { 1: part.id, 2: part.id }, options: { 1: 'Ann' } };
  const order = await createOrder(shop, [{ productId: kit.id, qty: '2', buyRequest }]);

  const figures = order.items.map(({ sku, qtyOrdered, baseRowTotal }) => [
    sku,
    Number(qtyOrdered),
    Number(baseRowTotal),
  ]);
  expect(figures).toEqual([
    ['kit-named', 2, 63],
    [part.sku, 6, 0],
  ]);
  expect(await stock()).toBe(14);

  await shop.service(Invoicing).create(order.id);
  await shop
    .service(Refunds)
    .create(order.id, { returnToStock: order.items.slice(0, 1).map(({ id }) => id) });
  expect(await stock()).toBe(20);
});

test('an order of a virtual product needs no shipping, and is complete once it is paid', async () => {
  const course = await createProduct(shop, { typeId: 'virtual' });
  const order = await createOrder(shop, [{ productId: course.id }], {
    shippingAddress: null,
    shippingMethod: null,
  });
  await shop.service(Invoicing).create(order.id);
  const paid = await shop.service(Orders).get(order.id);
  expect([paid.isVirtual, paid.state, Number(paid.baseGrandTotal)]).toEqual([true, 'complete', 10]);
});
