import type { TestShop } from '#testing/shop';
import type { Cart, CartAddress } from '../Api/Cart';
import { CartItems, type NewCartItem } from '../Api/CartItems';
import { Carts } from '../Api/Carts';
import { CollectTotals } from '../Api/CollectTotals';
import type { Totals } from '../Api/Totals';

export const ADDRESS = {
  firstname: 'Jane',
  lastname: 'Doe',
  street: ['100 Congress Ave'],
  city: 'Austin',
  region: 'Texas',
  regionCode: 'TX',
  regionId: 57,
  postcode: '78701',
  countryId: 'US',
  telephone: '512 555 0100',
} satisfies CartAddress;

/** What a cart needs, besides items, to be ordered by flat rate and check. */
export const READY_TO_ORDER = {
  customerEmail: 'jane@example.com',
  shippingAddress: ADDRESS,
  billingAddress: ADDRESS,
  shippingMethod: 'flatrate_flatrate',
  payment: { method: 'checkmo' },
} satisfies Partial<Cart>;

/** A cart in the default store view, unless `values` say otherwise. */
export async function createCart(
  shop: TestShop,
  items: NewCartItem[] = [],
  values: Partial<Cart> = {},
): Promise<Cart> {
  const carts = shop.service(Carts, { store: 'default' });
  const { id } = await carts.create(values);
  for (const item of items) await shop.service(CartItems).add(id, item);
  return carts.get(id);
}

/** The totals of a cart as it is stored now. */
export async function totalsOf(shop: TestShop, cart: Pick<Cart, 'id'>): Promise<Totals> {
  return shop.service(CollectTotals).execute(await shop.service(Carts).get(cart.id));
}
