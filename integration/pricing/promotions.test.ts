import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { resolve } from '#framework/context';
import { sql } from '#framework/db';
import { ProductListing } from '#modules/Catalog/Api/ProductListing';
import { Products } from '#modules/Catalog/Api/Products';
import { openForm } from '#modules/Catalog/Test/adminForms';
import { createCategory, createProduct } from '#modules/Catalog/Test/fixtures';
import { CatalogRules, type CatalogRuleInput } from '#modules/CatalogRule/Api/CatalogRules';
import type { Cart } from '#modules/Quote/Api/Cart';
import { Carts } from '#modules/Quote/Api/Carts';
import { createCart, totalsOf } from '#modules/Quote/Test/fixtures';
import type { Condition } from '#modules/Rule/Api/condition';
import { ProductConditions } from '#modules/Rule/Api/ProductConditions';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { PlaceOrder } from '#modules/Sales/Api/PlaceOrder';
import { CouponManagement } from '#modules/SalesRule/Api/CouponManagement';
import { Coupons } from '#modules/SalesRule/Api/Coupons';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { addCartRule, allOf, cartOf, clearPricing, configure, EVERYBODY, is } from './fixtures';

const shop = useShop();
const coupons = shop.service(CouponManagement);
const place = (cart: { id: number }) => shop.service(PlaceOrder).execute(cart.id);
beforeEach(() => clearPricing(shop));
afterEach(() => vi.useRealTimers());

describe('cart rules', () => {
  test('an amount off the cart is shared out exactly, and a free line gets none', async () => {
    await addCartRule(shop, { simpleAction: 'cart_fixed', discountAmount: '15' });
    const totals = await totalsOf(shop, await cartOf(shop, [['22'], ['14'], ['43'], ['7.5'], ['0']]));
    expect(totals.discountAmount).toBe('-15');
    expect(totals.items.map((line) => line.discountAmount)).toEqual(['3.82', '2.42', '7.46', '1.3', '0']);
  });

  test('a percentage holds for the sum of the lines', async () => {
    await addCartRule(shop, { discountAmount: '10' });
    const cart = await cartOf(shop, [['366.05', 7], ['366.05', 9], ['366.05', 7], ['366.15'], ['366.2']]);
    expect(await totalsOf(shop, cart)).toMatchObject({ subtotal: '9151.5', discountAmount: '-915.15' });
  });

  test('shipping is free once the cart meets the conditions', async () => {
    const pricey = { ...is('subselect', 'qty', '>=', 2), conditions: [is('product', 'price', '>', 20)] };
    await addCartRule(shop, {
      simpleFreeShipping: 2,
      condition: allOf(pricey, is('cart', 'country_id', '()', 'US')),
    });
    expect((await totalsOf(shop, await cartOf(shop, [['25'], ['5', 3]]))).shippingAmount).toBe('20');
    expect((await totalsOf(shop, await cartOf(shop, [['25', 2]]))).shippingAmount).toBe('0');
  });

  test('a rule is only for its days and its groups', async () => {
    await addCartRule(shop, { discountAmount: '10', toDate: '2001-01-01' });
    await addCartRule(shop, { discountAmount: '20', fromDate: '2999-01-01' });
    await addCartRule(shop, { discountAmount: '30', customerGroupIds: [2] });
    expect((await totalsOf(shop, await cartOf(shop, [['10']]))).discountAmount).toBe('0');
    expect((await totalsOf(shop, await cartOf(shop, [['10']], { customerGroupId: 2 }))).discountAmount).toBe(
      '-3',
    );
  });

  test('the form saves a rule, and names a condition that is not complete', async () => {
    const admin = await signedInAdmin(shop);
    const form = await openForm(admin, '/admin/sales_rule/promo_quote/new');
    const condition = (value: string) => JSON.stringify(allOf(is('cart', 'base_subtotal', '>=', value)));
    Object.assign(form.data, {
      name: 'Big carts',
      discountAmount: '5',
      discountQty: '',
      condition: condition('lots'),
    });
    expect(JSON.stringify((await form.save()).body)).toContain('needs a number');
    form.data.condition = condition('100');
    await form.save();
    expect((await totalsOf(shop, await cartOf(shop, [['100']]))).discountAmount).toBe('-5');
  });

  test('REST takes and gives conditions in the shape that Magento has', async () => {
    const client = await restAdmin(shop);
    const type = (name: string) => `Magento\\SalesRule\\Model\\Rule\\Condition\\${name}`;
    const subtotal = {
      condition_type: type('Address'),
      operator: '>=',
      attribute_name: 'base_subtotal',
      value: '50',
    };
    const condition = {
      condition_type: type('Combine'),
      aggregator_type: 'all',
      value: '1',
      conditions: [subtotal],
    };
    const rule = {
      name: 'R',
      website_ids: [1],
      customer_group_ids: [0],
      coupon_type: 'SPECIFIC_COUPON',
      discount_amount: 10,
      condition,
    };
    const { body: saved } = await client.json('POST', '/rest/V1/salesRules', { rule });
    expect(saved).toMatchObject(rule);
    const couponSpec = {
      rule_id: saved.rule_id,
      quantity: 500,
      length: 8,
      prefix: 'A-',
      delimiter_at_every: 4,
    };
    const { body: codes } = await client.json('POST', '/rest/V1/coupons/generate', { couponSpec });
    expect(new Set(codes).size).toBe(500);
    expect(codes[0]).toMatch(/^A-\w{4}-\w{4}$/);

    const put = async (price: string) =>
      shop
        .visitor()
        .json('PUT', `/rest/V1/guest-carts/${(await cartOf(shop, [[price]])).maskedId}/coupons/${codes[0]}`);
    expect([(await put('49')).status, (await put('50')).status]).toEqual([400, 200]);
    const short = shop.service(Coupons).generate({ ruleId: saved.rule_id, quantity: 10, length: 2 });
    await expect(short).rejects.toThrow('easy to guess');
  });
});

describe('coupons', () => {
  test('the cart page takes and removes a code without JavaScript', async () => {
    await addCartRule(shop, { couponCode: 'Spring', discountAmount: '25' });
    const shopper = shop.visitor();
    await shopper.post('/checkout/cart/add', { product: (await createProduct(shop)).id, qty: 1 });
    await shopper.post('/checkout/cart/couponPost', { coupon_code: ' sPRING ' });
    expect(await shopper.html('/checkout/cart')).toContain('-$2.50');
    await shopper.post('/checkout/cart/couponPost', { remove: 1 });
    expect(await shopper.html('/checkout/cart')).not.toContain('-$2.50');
  });

  test('of carts that order at once with a single-use code, one gets it and the others are told', async () => {
    await addCartRule(shop, { couponCode: 'ONCE', usesPerCoupon: 1, discountAmount: '50' });
    const carts = [];
    for (let count = 0; count < 5; count++) carts.push(await cartOf(shop, [['10']], { couponCode: 'ONCE' }));
    const results = await Promise.allSettled(carts.map(place));
    const orders = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
    expect(orders).toMatchObject([{ couponCode: 'ONCE', discountAmount: '-5' }]);
    const refusals = results.flatMap((result) => (result.status === 'rejected' ? result.reason.message : []));
    expect(refusals).toEqual(Array(4).fill(expect.stringContaining('has been used up')));

    await shop.service(CancelOrder).execute(Number(orders[0]?.id));
    const loser = carts.find((_cart, index) => results[index]?.status === 'rejected');
    expect(await place(loser as Cart)).toMatchObject({ discountAmount: '-5' });
  });

  test('a guest is held to the limit per customer by their email address', async () => {
    await addCartRule(shop, { couponCode: 'WELCOME', usesPerCustomer: 1, discountAmount: '50' });
    await place(await cartOf(shop, [['10']], { couponCode: 'WELCOME' }));
    const again = await cartOf(shop, [['10']], { customerEmail: 'JANE@example.com' });
    await expect(coupons.set(again.id, 'WELCOME')).rejects.toThrow('already used');
    await shop.service(Carts).change(again.id, (cart) => void (cart.customerEmail = 'joe@example.com'));
    expect(await coupons.set(again.id, 'WELCOME')).toBe(true);
  });

  test('guessing stops after ten wrong codes', async () => {
    await addCartRule(shop, { couponCode: 'RIGHT', discountAmount: '5' });
    const { id } = await cartOf(shop, [['10']]);
    for (let guess = 0; guess < 10; guess++) {
      await expect(coupons.set(id, `WRONG${guess}`)).rejects.toThrow('not valid');
    }
    await expect(coupons.set(id, 'RIGHT')).rejects.toThrow('Too many');
  });
});

describe('catalog rules', () => {
  const listing = shop.service(ProductListing, { store: 'default' });
  const addRule = (rule: Partial<CatalogRuleInput>) =>
    shop.service(CatalogRules).save({ name: 'Sale', ...EVERYBODY, discountAmount: '50', ...rule });
  const pricesIn = async (categoryId: number) =>
    (await listing.list({ categoryId, sort: 'price' })).items.map(
      ({ sku, price }) => `${sku} ${price.min.final}`,
    );

  test('a sale starts and ends by itself, in listings and in carts', async () => {
    const { id: categoryId } = await createCategory(shop, 'Timed');
    const categories = [{ categoryId }];
    await createProduct(shop, { sku: 'plain', categories, attributes: { price: '20' } });
    const { id } = await createProduct(shop, { sku: 'timed', categories, attributes: { price: '30' } });
    const cart = await createCart(shop, [{ productId: id }]);
    await addRule({
      fromDate: '2090-06-01',
      toDate: '2090-06-03',
      condition: allOf(is('product', 'sku', '==', 'TIMED')),
    });
    expect(await pricesIn(categoryId)).toEqual(['plain 20', 'timed 30']);

    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2090-06-03T12:00:00Z') });
    expect(await pricesIn(categoryId)).toEqual(['timed 15', 'plain 20']);
    expect((await totalsOf(shop, cart)).subtotal).toBe('15');
    vi.setSystemTime(new Date('2090-06-04T12:00:00Z'));
    expect(await pricesIn(categoryId)).toEqual(['plain 20', 'timed 30']);
  });

  test("a product's page is cached only until its sale starts, and then until it ends", async () => {
    const { urlPath } = await shop
      .service(Products, { store: 'default' })
      .getById((await createProduct(shop, { sku: 'soon' })).id);
    const condition = allOf(is('product', 'sku', '==', 'soon'));
    await addRule({ fromDate: '2091-06-01', toDate: '2091-06-01', condition });
    const lifetimeAt = async (moment: string) => {
      vi.useFakeTimers({ toFake: ['Date'], now: new Date(moment) });
      return (await shop.visitor().fetch(`/${urlPath}`)).headers.get('cache-control');
    };
    await configure(shop, { 'general/locale/timezone': 'UTC' });
    expect(await lifetimeAt('2091-05-31T23:50:00Z')).toContain('s-maxage=600');
    expect(await lifetimeAt('2091-06-01T23:55:00Z')).toContain('s-maxage=300');
  });

  test('rules chain from the regular price, a lower special price wins, and a listing is never half changed', async () => {
    const { id: categoryId } = await createCategory(shop, 'Chained');
    const categories = [{ categoryId: (await createCategory(shop, 'Below', categoryId)).id }];
    await createProduct(shop, { sku: 'a', categories, attributes: { price: '100' } });
    await createProduct(shop, { sku: 'b', categories, attributes: { price: '100', special_price: '45' } });
    const condition = allOf(is('product', 'category_ids', '()', categoryId));
    await addRule({ condition });
    const before = await pricesIn(categoryId);
    expect(before).toEqual(['b 45', 'a 50']);

    const progress = { isSaved: false };
    const saving = addRule({
      condition,
      simpleAction: 'by_fixed',
      discountAmount: '10',
      sortOrder: 1,
    }).finally(() => {
      progress.isSaved = true;
    });
    const seen = [];
    while (!progress.isSaved) seen.push(await pricesIn(categoryId));
    const after = await pricesIn(categoryId);
    expect(after).toEqual(['a 40', 'b 40']);
    for (const prices of seen) expect([before, after]).toContainEqual(prices);
    await shop.service(CatalogRules).deleteById((await saving).ruleId);
    expect(await pricesIn(categoryId)).toEqual(before);
  });

  test('conditions pick the same products in memory and in SQL', async () => {
    const { id: categoryId } = await createCategory(shop, 'Parity');
    const ids: number[] = [];
    for (const [sku, name, price, weight] of [
      ['x1', '50% Wool', '9.5', '2'],
      ['x2', 'Silk', '100', ''],
      ['x3', 'wool', '20', '1'],
    ]) {
      ids.push(
        (
          await createProduct(shop, {
            sku,
            categories: [{ categoryId }],
            attributes: { name, price, weight },
          })
        ).id,
      );
    }
    const [wool, dear] = [is('product', 'name', '{}', 'WOOL'), is('product', 'price', '>=', 20)];
    const cases: [Condition, string][] = [
      [wool, 'x1,x3'],
      [is('product', 'name', '!{}', '%'), 'x2,x3'],
      [is('product', 'weight', '!=', 2), 'x2,x3'],
      [is('product', 'sku', '!()', 'X1, x3'), 'x2'],
      [is('product', 'category_ids', '!()', categoryId), ''],
      [allOf(wool, dear), 'x3'],
      [{ ...allOf(wool, dear), aggregator: 'any', value: '0' }, 'x1,x2'],
      [{ ...allOf(is('product', 'gone', '==', 1)), value: '0' }, ''],
    ];
    const pickBothWays = async (condition: Condition) => {
      const set = resolve(ProductConditions);
      const matches = await set.compile(condition);
      const products = [...(await resolve(Products).getMany(ids)).values()];
      const conditions = [await set.toSql(condition, sql`product.product_id`)];
      const { items } = await resolve(ProductListing).list({ categoryId, conditions });
      return [products.filter((product) => matches([product])), items].map((list) =>
        list
          .map(({ sku }) => sku)
          .sort()
          .join(),
      );
    };
    for (const [condition, skus] of cases) {
      expect(await shop.run(() => pickBothWays(condition), { store: 'default' })).toEqual([skus, skus]);
    }
  });
});
