import type { TestShop } from '#testing/shop';
import { CartLines, type BuyOptions } from '../Api/CartLines';
import { ProductViews } from '../Api/ProductViews';

/** What a cart would make of a request. @throws Its refusal. */
export async function linesFor(shop: TestShop, productId: number, options?: BuyOptions, qty = 1) {
  const [prepared] = await shop
    .service(CartLines, { store: 'default' })
    .prepare([{ productId, qty, options }]);
  if (prepared?.error) throw prepared.error;
  return prepared?.lines ?? [];
}

export function viewOf(shop: TestShop, productId: number) {
  return shop.service(ProductViews, { store: 'default' }).get(productId);
}

/** Adds a product to a new guest cart by REST, and gives the answer's body. */
export async function addByRest(shop: TestShop, sku: string, extensionAttributes: object) {
  const client = shop.visitor();
  const { body: cartId } = await client.json('POST', '/rest/V1/guest-carts');
  const cartItem = { sku, qty: 1, product_option: { extension_attributes: extensionAttributes } };
  return (await client.json('POST', `/rest/V1/guest-carts/${cartId}/items`, { cartItem })).body;
}
