import { createProduct } from '#modules/Catalog/Test/fixtures';
import { ConfigWriter } from '#modules/Config/Api/ConfigWriter';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { NewCartItem } from '#modules/Quote/Api/CartItems';
import { createCart, READY_TO_ORDER } from '#modules/Quote/Test/fixtures';
import type { TestShop } from '#testing/shop';
import type { Order } from '../Api/Order';
import { PlaceOrder } from '../Api/PlaceOrder';

export function setConfig(shop: TestShop, values: Record<string, string>): Promise<void> {
  return shop.service(ConfigWriter).save(values, { scope: 'default', scopeId: 0 });
}

/** Places an order through a real cart. Without items, it holds one new product at 10.00. */
export async function createOrder(
  shop: TestShop,
  items?: NewCartItem[],
  values: Partial<Cart> = {},
): Promise<Order> {
  const wanted = items ?? [{ productId: (await createProduct(shop)).id }];
  const cart = await createCart(shop, wanted, { ...READY_TO_ORDER, ...values });
  return shop.service(PlaceOrder).execute(cart.id);
}
