import { createProduct } from '#modules/Catalog/Test/fixtures';
import type { TestShop } from '#testing/shop';
import type { Order } from '../Api/Order';
import { createOrder } from './fixtures';
import type { Pricing } from './testMethods';

/** Each line is a price and a quantity. Shipping is 5 for each unit, unless the goods are virtual. */
export function orderPlacer(shop: TestShop) {
  return async (
    lines: [string, number][],
    pricing: Pricing = {},
    { typeId = 'simple', method = 'checkmo' } = {},
  ) => {
    const items = [];
    for (const [price, qty] of lines) {
      const { id } = await createProduct(shop, { typeId, attributes: { price } });
      items.push({ productId: id, qty: String(qty) });
    }
    return createOrder(shop, items, { extensionAttributes: { pricing }, payment: { method } });
  };
}

export const units = (order: Order, qty: number, line = 0) => ({
  items: [{ orderItemId: order.items[line].id, qty: String(qty) }],
});
