import { writeFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { settings } from '#framework/context';
import type { CartAddress } from '#modules/Quote/Api/Cart';
import type { NewCartItem } from '#modules/Quote/Api/CartItems';
import { ADDRESS, createCart, totalsOf } from '#modules/Quote/Test/fixtures';
import type { TestShop } from '#testing/shop';

/** The price of each carrier that is on offer. */
export async function ratesFor(shop: TestShop, items: NewCartItem[], place: CartAddress = {}) {
  const cart = await createCart(shop, items, { shippingAddress: { ...ADDRESS, ...place } });
  const { shippingRates } = await totalsOf(shop, cart);
  return Object.fromEntries(
    shippingRates.map((rate) => [rate.carrierCode, rate.errorMessage ?? rate.baseAmount]),
  );
}

export async function importRates(shop: TestShop, csv: string) {
  const folder = await shop.run(() => settings().dataDirectory);
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'rates.csv'), csv);
  return shop.command('import', ['table-rates', join(folder, 'rates.csv')]);
}
