import fc from 'fast-check';
import { test } from 'vitest';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { saveCurrencyRates } from '#modules/Directory/Api/currency';
import { Decimal } from '#modules/Directory/Api/money';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { anySteps, expectBooksBalance, search } from '#modules/Sales/Test/lifecycle';
import { useShop } from '#testing/shop';
import { addCartRule, addTax, clearPricing, configure } from './fixtures';

const shop = useShop();
const flag = fc.constantFrom(0, 1);

const anyShop = fc.record({
  settings: fc.record({
    'tax/calculation/algorithm': fc
      .constantFrom('UNIT', 'ROW', 'TOTAL')
      .map((by) => `${by}_BASE_CALCULATION`),
    'tax/calculation/price_includes_tax': flag,
    'tax/calculation/shipping_includes_tax': flag,
    'tax/calculation/apply_after_discount': flag,
    'tax/calculation/discount_tax': flag,
    'tax/calculation/cross_border_trade_enabled': flag,
    'tax/classes/shipping_tax_class': fc.constantFrom(0, 2),
  }),
  taxes: fc.array(fc.record({ rate: fc.constantFrom('5', '8.25', '19'), priority: flag }), { maxLength: 2 }),
  rules: fc.array(
    fc.record({
      simpleAction: fc.constantFrom('by_percent', 'by_fixed', 'cart_fixed'),
      discountAmount: fc.constantFrom('3', '33', '100'),
      applyToShipping: fc.boolean(),
    }),
    { maxLength: 2 },
  ),
});

const anyCart = fc.record({
  lines: fc.array(fc.record({ price: fc.nat(200_000), qty: fc.integer({ min: 1, max: 7 }) }), {
    minLength: 1,
    maxLength: 3,
  }),
  currencyCode: fc.constantFrom(null, 'EUR'),
});

/** Tax before a discount of everything, with the shipping refunded in parts. */
const TAXED_YET_FREE: any = [
  {
    settings: {
      'tax/calculation/price_includes_tax': 1,
      'tax/calculation/apply_after_discount': 0,
      'tax/calculation/discount_tax': 1,
      'tax/classes/shipping_tax_class': 2,
    },
    taxes: [{ rate: '8.25', priority: 0 }],
    rules: [{ simpleAction: 'by_fixed', discountAmount: '100', applyToShipping: true }],
  },
  { lines: [{ price: 19_000, qty: 3 }], currencyCode: null },
  [
    { action: 'invoice', wishes: [3, 0, 0] },
    { action: 'refund', wishes: [3, 0, 1] },
  ],
];

test.each(['USD', 'JPY', 'KWD'])(
  'the books balance in %s under any tax settings and cart rules',
  { timeout: 900_000 },
  async (currency) => {
    await configure(shop, {
      'currency/options/base': currency,
      'currency/options/default': currency,
      'currency/options/allow': `${currency},EUR`,
    });
    await shop.run(() => saveCurrencyRates([{ from: currency, to: 'EUR', rate: '0.8731' }]));
    const products = await Promise.all([1, 2, 3].map(() => createProduct(shop)));

    const property = fc.asyncProperty(anyShop, anyCart, anySteps, async (setup, cart, steps) => {
      await clearPricing(shop);
      await configure(shop, setup.settings);
      for (const { rate, priority } of setup.taxes) await addTax(shop, [{ rate }], { priority });
      for (const rule of setup.rules) await addCartRule(shop, rule);
      const items = cart.lines.map(({ price, qty }, index) => ({
        productId: products[index].id,
        qty: String(qty),
        customPrice: new Decimal(price).div(1000).toString(),
      }));
      const order = await createOrder(shop, items, { currencyCode: cart.currencyCode });
      await expectBooksBalance(shop, order, steps);
    });
    await fc.assert(property, { ...search(5), examples: [TAXED_YET_FREE], endOnFailure: true });
  },
);
