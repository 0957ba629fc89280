import { describe, expect, it } from 'vitest';
import { Products } from '#modules/Catalog/Api/Products';
import { createConfigurable } from '#modules/ConfigurableProduct/Test/fixtures';
import { Stock } from '#modules/Inventory/Api/Stock';
import { ADDRESS, createCart, totalsOf } from '#modules/Quote/Test/fixtures';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import type { Order } from '#modules/Sales/Api/Order';
import { Orders } from '#modules/Sales/Api/Orders';
import { Refunds } from '#modules/Sales/Api/Refunds';
import { Reorder } from '#modules/Sales/Api/Reorder';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { useShop } from '#testing/shop';

const shop = useShop();
const products = shop.service(Products);
const invoicing = shop.service(Invoicing);
const refunds = shop.service(Refunds);
const cancel = shop.service(CancelOrder);
const stockOf = async (id: number) => (await shop.service(Stock).getMany([id])).get(id)?.qty;
const units = (order: Order, qty: number, line = 0) => ({
  items: [{ orderItemId: order.items[line].id, qty: String(qty) }],
});

describe('an order of a variant', () => {
  it('copies names, prices and addresses, which later changes to the catalog leave alone', async () => {
    const variants = [{ color: 'Red', size: 'S', price: '20', qty: 5 }];
    const { product, children, superAttribute } = await createConfigurable(shop, { variants });
    const item = { productId: product.id, qty: '2', buyRequest: { super_attribute: superAttribute(0) } };
    const { id } = await createOrder(shop, [item], {
      extensionAttributes: { acme_note: 'Leave at the door' },
    });
    expect(await stockOf(children[0].id)).toBe(3);
    await products.delete([product.id, children[0].id]);

    expect(await shop.service(Orders).get(id)).toMatchObject({
      incrementId: '000000001',
      state: 'new',
      status: 'pending',
      baseSubtotal: '40',
      baseShippingAmount: '10',
      baseGrandTotal: '50',
      shippingDescription: 'Flat Rate - Fixed',
      shippingAddress: ADDRESS,
      extensionAttributes: { acme_note: 'Leave at the door' },
      items: [
        { name: product.name, sku: children[0].sku, basePrice: '20', qtyOrdered: '2', takesStock: false },
        { productId: children[0].id, parentItemId: expect.any(Number), baseRowTotal: '0', takesStock: true },
      ],
    });
  });

  it('returns the chosen variant to stock, and is reordered with it', async () => {
    const { product, children, superAttribute } = await createConfigurable(shop, {
      variants: [{ color: 'Red', size: 'S', price: '20', qty: 5 }],
    });
    const buyRequest = { super_attribute: superAttribute(0) };
    const order = await createOrder(shop, [{ productId: product.id, qty: '3', buyRequest }]);
    const reorder = async () => shop.service(Reorder).execute(order.id, (await createCart(shop)).id);
    expect(await reorder()).toMatchObject({ added: [], skipped: [{ name: order.items[0].name }] });

    await invoicing.create(order.id, units(order, 2, 1));
    await cancel.execute(order.id);
    await refunds.create(order.id, { ...units(order, 1), returnToStock: [order.items[0].id] });
    expect(await stockOf(children[0].id)).toBe(4);
    expect(await reorder()).toMatchObject({ added: [{ qty: '3', buyRequest }], skipped: [] });
  });
});

describe('a cart', () => {
  it('keeps variants apart and prices each as itself', async () => {
    const variants = [
      { color: 'Red', size: 'S', price: '20', qty: 5 },
      { color: 'Red', size: 'M', price: '25', qty: 5 },
    ];
    const { product, children, superAttribute } = await createConfigurable(shop, { variants });
    const choose = (index: number) => ({
      productId: product.id,
      buyRequest: { super_attribute: superAttribute(index) },
    });
    const totals = await totalsOf(shop, await createCart(shop, [choose(0), choose(1), choose(0)]));
    expect(totals.items.map(({ sku, rowTotal }) => [sku, rowTotal])).toEqual([
      [children[0].sku, '40'],
      [children[1].sku, '25'],
    ]);
  });
});
