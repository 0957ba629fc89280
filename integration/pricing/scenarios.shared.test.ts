import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { findRegion } from '#modules/Directory/Api/countries';
import { totalsPayload } from '#modules/Quote/Api/payloads';
import { ADDRESS, createCart, totalsOf } from '#modules/Quote/Test/fixtures';
import { CouponManagement } from '#modules/SalesRule/Api/CouponManagement';
import { TaxClasses } from '#modules/Tax/Api/TaxClasses';
import { TaxRates } from '#modules/Tax/Api/TaxRates';
import { TaxRules } from '#modules/Tax/Api/TaxRules';
import { useShop } from '#testing/shop';
import { addCartRule, allOf, clearPricing, configure, is } from './fixtures';

const shop = useShop();
const scenarios = ['tax', 'discount'].flatMap((kind) =>
  JSON.parse(readFileSync(`${process.env.CERISE_SHARED_DIR}/reference/${kind}-scenarios.json`, 'utf8')),
);

const camel = (name: string) => name.replace(/_(.)/g, (_match, letter) => letter.toUpperCase());

async function regionId({ country, region }: any) {
  return region === '*' ? 0 : (await shop.run(() => findRegion(country, region)))?.id;
}

async function classId(className: string | null) {
  if (!className) return 0;
  const classes = shop.service(TaxClasses);
  const known = (await classes.list('PRODUCT')).find((other) => other.className === className);
  return known?.classId ?? classes.save({ className, classType: 'PRODUCT' });
}

async function setUpTaxes({ config, origin, shipping, rates, rules }: any) {
  await configure(shop, {
    ...config,
    'tax/classes/shipping_tax_class': await classId(config['tax/classes/shipping_tax_class']),
    'shipping/origin/country_id': origin.country,
    'shipping/origin/region_id': await regionId(origin),
    'shipping/origin/postcode': origin.postcode,
    'carriers/flatrate/price': shipping.price,
    'carriers/flatrate/type': shipping.per === 'item' ? 'I' : 'O',
  });
  const rateIds: Record<string, number> = {};
  for (const rate of rates) {
    const place = {
      taxCountryId: rate.country,
      taxRegionId: await regionId(rate),
      taxPostcode: rate.postcode,
    };
    rateIds[rate.code] = (
      await shop.service(TaxRates).save({ ...place, code: rate.code, rate: `${rate.percent}` })
    ).id;
  }
  for (const rule of rules) {
    const productTaxClassIds = [];
    for (const name of rule.product_tax_classes) productTaxClassIds.push(await classId(name));
    await shop.service(TaxRules).save({
      ...rule,
      calculateSubtotal: Boolean(rule.calculate_subtotal),
      customerTaxClassIds: [3],
      productTaxClassIds,
      taxRateIds: rule.rates.map((code: string) => rateIds[code]),
    });
  }
}

function conditionOf({ attribute, operator, value }: any) {
  if (attribute !== 'any_item_qty') return is('cart', attribute, operator, value);
  return { ...is('found', 'item', '==', 1), conditions: [is('item', 'quote_item_qty', operator, value)] };
}

async function setUpCartRules(scenario: any) {
  for (const rule of scenario.cart_rules ?? [scenario.cart_rule].filter(Boolean)) {
    await addCartRule(shop, {
      name: rule.id ?? 'rule',
      simpleAction: rule.simple_action,
      discountAmount: String(rule.discount_amount),
      discountStep: rule.discount_step,
      discountQty: String(rule.discount_qty ?? 0),
      applyToShipping: Boolean(rule.apply_to_shipping),
      stopRulesProcessing: Boolean(rule.stop_rules_processing),
      sortOrder: rule.sort_order,
      couponCode: rule.coupon_code ?? undefined,
      condition: rule.condition ? allOf(conditionOf(rule.condition)) : undefined,
      actionCondition: rule.applies_to_skus
        ? allOf(is('product', 'sku', '()', rule.applies_to_skus))
        : undefined,
    });
  }
}

async function fillCart({ items, shipping_address: place, coupon_code: code }: any) {
  const lines = [];
  for (const { sku, price, qty, tax_class: taxClass, custom_price: customPrice } of items) {
    const attributes = { price: String(price), tax_class_id: await classId(taxClass) };
    const { id } = await createProduct(shop, { sku, attributes });
    lines.push({ productId: id, qty: String(qty), customPrice: customPrice?.toString() });
  }
  const shippingAddress = place
    ? { countryId: place.country, regionId: await regionId(place), postcode: place.postcode }
    : ADDRESS;
  const cart = await createCart(shop, lines, { shippingAddress, shippingMethod: 'flatrate_flatrate' });
  if (code) await shop.service(CouponManagement).set(cart.id, code);
  return cart;
}

function figure(source: any, name: string): unknown {
  switch (name) {
    case 'applied_taxes':
      return source.appliedTaxes
        .filter((tax: any) => tax.baseAmount !== '0')
        .map((tax: any) => ({
          code: tax.code,
          percent: Number(tax.percent),
          amount: Number(tax.baseAmount),
        }));
    case 'applied_rules':
      return source.appliedRules.map((rule: any) => rule.label).sort();
    case 'discount_by_rule':
      return Object.fromEntries(
        source.appliedRules.map((rule: any) => [rule.label, Number(rule.baseAmount)]),
      );
    case 'custom_price':
      return Number(source.price);
    case 'original_custom_price':
      return Number(source.item.customPrice);
    default:
      return Number(source[camel(name)]) + 0;
  }
}

function expectFigures(source: any, expected: Record<string, any>) {
  const wanted = { ...expected };
  // The nominal percentage is the scenario's own input.
  wanted.applied_taxes &&= wanted.applied_taxes.map(({ rate_percent: _nominal, ...tax }: any) => tax);
  expect(Object.fromEntries(Object.keys(wanted).map((name) => [name, figure(source, name)]))).toEqual(wanted);
}

test.each(scenarios)('$name', async (scenario) => {
  await clearPricing(shop);
  await setUpTaxes(scenario);
  await setUpCartRules(scenario);
  const cart = await fillCart(scenario);
  const totals = await totalsOf(shop, cart);
  const { subtotalWithDiscount } = await shop.run(() => totalsPayload(cart, totals));

  const { expected, derived_for_newest_source: newest } = scenario;
  expectFigures({ ...totals, subtotalWithDiscount }, { ...expected.totals, ...newest });
  for (const [sku, figures] of Object.entries<any>(expected.items)) {
    expectFigures(
      totals.items.find((item) => item.sku === sku),
      figures,
    );
  }
});
