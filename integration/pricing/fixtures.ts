import { purge } from '#framework/cache';
import { saveConfig } from '#framework/config';
import { execute, sql } from '#framework/db';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import type { Cart } from '#modules/Quote/Api/Cart';
import { createCart, READY_TO_ORDER } from '#modules/Quote/Test/fixtures';
import type { Condition, Operator } from '#modules/Rule/Api/condition';
import { CartRules, type CartRuleInput } from '#modules/SalesRule/Api/CartRules';
import { TaxRates, type TaxRateInput } from '#modules/Tax/Api/TaxRates';
import { TaxRules, type TaxRuleInput } from '#modules/Tax/Api/TaxRules';
import type { TestShop } from '#testing/shop';

export const EVERYBODY = { websiteIds: [1], customerGroupIds: [0, 1, 2, 3] };

export function configure(shop: TestShop, values: Record<string, unknown>) {
  return shop.run(async () => {
    for (const [path, value] of Object.entries(values)) await saveConfig(path, String(value));
  });
}

/** Back to a shop without taxes and cart rules. */
export function clearPricing(shop: TestShop) {
  return shop.run(async () => {
    await execute(sql`DELETE FROM tax_rule`);
    await execute(sql`DELETE FROM tax_rate`);
    await execute(sql`DELETE FROM salesrule`);
    await execute(sql`DELETE FROM core_config_data WHERE path ~ '^(tax|carriers|shipping)/'`);
    await purge(['tax', 'salesrule', 'config']);
  });
}

/** A rule for retail customers and taxable goods, with rates of its own. */
export async function addTax(
  shop: TestShop,
  rates: Partial<TaxRateInput>[],
  rule: Partial<TaxRuleInput> = {},
) {
  const taxRateIds = [];
  for (const rate of rates) {
    const input = { code: `rate ${crypto.randomUUID()}`, taxCountryId: 'US', rate: '10', ...rate };
    taxRateIds.push((await shop.service(TaxRates).save(input)).id);
  }
  const classes = { customerTaxClassIds: [3], productTaxClassIds: [2] };
  return shop.service(TaxRules).save({ code: `rule ${taxRateIds[0]}`, ...classes, taxRateIds, ...rule });
}

export function addCartRule(shop: TestShop, rule: Partial<CartRuleInput>) {
  const couponType = rule.couponCode ? 'SPECIFIC_COUPON' : 'NO_COUPON';
  return shop.service(CartRules).save({ name: 'Offer', ...EVERYBODY, couponType, ...rule });
}

export function is(type: string, attribute: string, operator: Operator, value: unknown): Condition {
  return { type, attribute, operator, value: String(value) };
}

export function allOf(...conditions: Condition[]): Condition {
  return { type: 'combine', aggregator: 'all', value: '1', conditions };
}

/** A cart that is ready to order, with a new product for each `[price, qty]`. */
export async function cartOf(shop: TestShop, lines: [string, number?][], values: Partial<Cart> = {}) {
  const items = [];
  for (const [price, qty = 1] of lines) {
    items.push({ productId: (await createProduct(shop, { attributes: { price } })).id, qty: String(qty) });
  }
  return createCart(shop, items, { ...READY_TO_ORDER, ...values });
}
