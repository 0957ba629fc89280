import { expect, it } from 'vitest';
import { saveConfig } from 'cerise-commerce/framework/config';
import { createProduct } from 'cerise-commerce/modules/Catalog/Test/fixtures';
import { ADDRESS, createCart, totalsOf } from 'cerise-commerce/modules/Quote/Test/fixtures';
import { useShop } from 'cerise-commerce/testing/shop';

const shop = useShop();

/** The carrier's prices for a cart with three units of each weight. */
async function pricesFor(...weights: (string | null)[]) {
  const items = [];
  for (const weight of weights) {
    const product = await createProduct(shop, { attributes: { weight } });
    items.push({ productId: product.id, qty: '3' });
  }
  const { shippingRates } = await totalsOf(shop, await createCart(shop, items, { shippingAddress: ADDRESS }));
  const own = shippingRates.filter((rate) => rate.carrierCode === 'byweight');
  return Object.fromEntries(own.map((rate) => [rate.methodCode, rate.baseAmount]));
}

it('offers express up to the limit, however many units there are', async () => {
  expect(await pricesFor('5', '1', null)).toEqual({ standard: '7', express: '15' });
});

it('offers only standard when one item is over the limit', async () => {
  expect(await pricesFor('1', '5.01')).toEqual({ standard: '7' });
});

it("follows the merchant's settings", async () => {
  await shop.run(() => saveConfig('carriers/byweight/express_max_weight', '20'));
  await shop.run(() => saveConfig('carriers/byweight/express_price', '19.9'));
  expect(await pricesFor('12')).toEqual({ standard: '7', express: '19.9' });

  await shop.run(() => saveConfig('carriers/byweight/active', '0'));
  expect(await pricesFor('1')).toEqual({});
});
