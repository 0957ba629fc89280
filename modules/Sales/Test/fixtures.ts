import { createProduct } from '#modules/Catalog/Test/fixtures';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { NewCartItem } from '#modules/Quote/Api/CartItems';
import { createCart, READY_TO_ORDER } from '#modules/Quote/Test/fixtures';
import type { TestShop } from '#testing/shop';
import type { Order } from '../Api/Order';
import { PlaceOrder } from '../Api/PlaceOrder';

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
