import fc from 'fast-check';
import { beforeEach, expect, test } from 'vitest';
import { captureStatements } from '#framework/db';
import { resolve } from '#framework/context';
import { openForm } from '#modules/Catalog/Test/adminForms';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { currencyDigits, Decimal, sum } from '#modules/Directory/Api/money';
import type { CartItem } from '#modules/Quote/Api/Cart';
import { CollectTotals } from '#modules/Quote/Api/CollectTotals';
import type { Totals } from '#modules/Quote/Api/Totals';
import { ADDRESS, totalsOf } from '#modules/Quote/Test/fixtures';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { PlaceOrder } from '#modules/Sales/Api/PlaceOrder';
import { TaxClasses } from '#modules/Tax/Api/TaxClasses';
import { TaxRates } from '#modules/Tax/Api/TaxRates';
import { restAdmin, signedInAdmin } from '#testing/admin';
import { mailsTo } from '#testing/mail';
import { useShop } from '#testing/shop';
import { addCartRule, addTax, cartOf, clearPricing, configure } from './fixtures';

const shop = useShop();
beforeEach(() => clearPricing(shop));

const rows = ({ segments }: Pick<Totals, 'segments'>) =>
  segments.map(({ code, value }) => [code, Number(value)]);

test('an Australian shop is set up through the admin, and its prices include GST', async () => {
  const admin = await signedInAdmin(shop);
  const rate = await openForm(admin, '/admin/tax/rate/new');
  Object.assign(rate.data, { code: 'GST', taxCountryId: 'AU', taxRegionId: '', rate: '10' });
  expect((await rate.save()).body).not.toMatchObject({ error: true });
  const rule = await openForm(admin, '/admin/tax/rule/new');
  Object.assign(rule.data, { code: 'GST', taxRateIds: [rule.nodes.taxRateIds.options[0].value] });
  expect((await rule.save()).body).not.toMatchObject({ error: true });
  const settings = {
    'shipping/origin/country_id': 'AU',
    'shipping/origin/region_id': '0',
    'tax/defaults/country': 'AU',
    'tax/classes/shipping_tax_class': '2',
    'tax/calculation/price_includes_tax': '1',
    'tax/calculation/shipping_includes_tax': '1',
    'tax/calculation/discount_tax': '1',
    'tax/display/type': '3',
    'tax/sales_display/price': '2',
    'tax/sales_display/subtotal': '2',
    'tax/sales_display/shipping': '2',
  };
  for (const pair of Object.entries(settings)) {
    expect(await shop.command('config:set', pair)).toMatchObject({ exitCode: 0 });
  }
  await addCartRule(shop, { discountAmount: '10' });

  const { urlPath } = await createProduct(shop, { attributes: { price: '110' } });
  expect(await shop.visitor().html(`/${urlPath}`)).toMatch(/\$110\.00.*\$100\.00 excl\. tax/s);

  const sydney = {
    ...ADDRESS,
    countryId: 'AU',
    region: 'New South Wales',
    regionCode: 'NSW',
    regionId: undefined,
  };
  const cart = await cartOf(shop, [['110']], { shippingAddress: { ...sydney, postcode: '2000' } });
  const order = await shop.service(PlaceOrder).execute(cart.id);
  expect(rows(order)).toEqual([
    ['subtotal', 110],
    ['discount', -11],
    ['shipping', 5],
    ['grand_total', 104],
    ['tax', 9.45],
  ]);
  expect(order.explanations.map(({ values }) => values)).toContainEqual([
    expect.any(String),
    '$9.00',
    '10%',
    'GST',
    'GST',
  ]);

  const invoice = await shop.service(Invoicing).create(order.id, { notify: true });
  const invoicePage = await admin.html(`/admin/sales/invoice/view/invoice_id/${invoice.id}`);
  await shop.runJobs();
  const mails = await mailsTo(shop, order.customerEmail);
  for (const html of [invoicePage, mails.find(({ subject }) => subject.startsWith('Invoice'))?.html]) {
    expect(html).toMatch(/\$110\.00.*\$110\.00.*Grand Total.*\$104\.00.*Includes tax.*\$9\.45/s);
    expect(html).not.toContain('$100.00');
  }

  const exported = await totalsOf(shop, await cartOf(shop, [['110']]));
  expect(exported).toMatchObject({ subtotal: '100', taxAmount: '0' });
});

test.each([
  ['78701', '3'],
  ['78701-1234', '3'],
  ['78799', '2'],
  ['75050', '4'],
  ['79000', '1'],
])('the postcode %s pays the most specific rate of the rule', async (postcode, taxPercent) => {
  const inTexas = [
    ['*', '1'],
    ['787*', '2'],
    ['78701', '3'],
    ['75001-75099', '4'],
  ];
  await addTax(shop, [
    { rate: '9' },
    ...inTexas.map(([taxPostcode, rate]) => ({ taxRegionId: 57, taxPostcode, rate })),
  ]);
  const cart = await cartOf(shop, [['100']], { shippingAddress: { ...ADDRESS, postcode } });
  expect((await totalsOf(shop, cart)).items[0]).toMatchObject({ taxPercent, taxAmount: taxPercent });
});

test('a higher priority compounds, and a customer class that no rule names pays nothing', async () => {
  await addTax(shop, [{ rate: '5' }]);
  await addTax(shop, [{ rate: '10' }], { priority: 1 });
  const taxClassId = await shop.service(TaxClasses).save({ className: 'Charity', classType: 'CUSTOMER' });
  const group = await openForm(await signedInAdmin(shop), '/admin/customer/group/edit/id/2');
  expect(group.nodes.taxClassId.options).toContainEqual(expect.objectContaining({ value: taxClassId }));
  group.data.taxClassId = taxClassId;
  await group.save();
  expect((await totalsOf(shop, await cartOf(shop, [['100']]))).taxAmount).toBe('15.5');
  expect((await totalsOf(shop, await cartOf(shop, [['100']], { customerGroupId: 2 }))).taxAmount).toBe('0');
  await expect(shop.service(TaxClasses).deleteById(taxClassId)).rejects.toThrow('customer group "Wholesale"');
});

test('REST keeps rates and rules, and refuses what would lose tax', async () => {
  const client = await restAdmin(shop);
  const taxRate = {
    code: 'NY',
    tax_country_id: 'US',
    tax_region_id: 43,
    zip_is_range: 1,
    zip_from: 100,
    zip_to: 200,
    rate: 8.375,
  };
  const { body: rate } = await client.json('POST', '/rest/V1/taxRates', { taxRate });
  expect(rate).toMatchObject({ ...taxRate, tax_postcode: '100-200' });
  const rule = {
    code: 'NY',
    customer_tax_class_ids: [3],
    product_tax_class_ids: [2],
    tax_rate_ids: [rate.id],
  };
  expect((await client.json('POST', '/rest/V1/taxRules', { rule })).body).toMatchObject(rule);
  expect((await client.json('GET', '/rest/V1/taxRules/search?searchCriteria=')).body.items).toMatchObject([
    rule,
  ]);
  expect((await client.json('DELETE', `/rest/V1/taxRates/${rate.id}`)).status).toBe(400);
  expect(
    (
      await client.json('POST', '/rest/V1/taxRules', {
        rule: { ...rule, code: 'X', product_tax_class_ids: [3] },
      })
    ).status,
  ).toBe(400);
  expect((await shop.visitor().json('GET', `/rest/V1/taxRates/${rate.id}`)).status).toBe(401);

  const results = await shop.service(TaxRates).saveMany([
    { code: 'NY', taxCountryId: 'US', rate: '4' },
    { code: 'Nowhere', taxCountryId: 'ZZ', rate: '4' },
    { code: 'UK', taxCountryId: 'GB', rate: '20' },
  ]);
  expect(results).toMatchObject([
    { id: rate.id, isNew: false },
    { error: { field: 'taxCountryId' } },
    { isNew: true },
  ]);
});

test('taxes and rules that need no counting cost a cart no query', async () => {
  const cart = await cartOf(shop, [['10'], ['20']]);
  const collect = () => shop.run(() => captureStatements(() => resolve(CollectTotals).execute(cart)));
  await collect();
  const bare = await collect();
  expect(bare.filter((statement) => /tax_r|salesrule|catalogrule/.test(statement))).toEqual([]);
  await addTax(shop, [{}]);
  await addCartRule(shop, { discountAmount: '10' });
  await collect();
  expect(await collect()).toHaveLength(bare.length);
});

const flag = fc.constantFrom(0, 1);
const anyShop = fc.record({
  settings: fc.record({
    'tax/calculation/algorithm': fc.constantFrom(
      ...['UNIT', 'ROW', 'TOTAL'].map((way) => `${way}_BASE_CALCULATION`),
    ),
    'tax/calculation/price_includes_tax': flag,
    'tax/calculation/shipping_includes_tax': flag,
    'tax/calculation/apply_after_discount': flag,
    'tax/calculation/discount_tax': flag,
    'tax/calculation/cross_border_trade_enabled': flag,
    'tax/classes/shipping_tax_class': fc.constantFrom(0, 2),
  }),
  display: fc.constantFrom(1, 2),
  taxes: fc.array(fc.record({ rate: fc.constantFrom('0', '5.5', '8.375', '19', '27'), priority: flag }), {
    maxLength: 3,
  }),
  rules: fc.array(
    fc.record({
      action: fc.constantFrom(
        ...['3.33', '15.5', '100'].map((amount) => ['by_percent', amount]),
        ...['0.07', '9', '5000'].flatMap((amount) => [
          ['by_fixed', amount],
          ['cart_fixed', amount],
        ]),
        ['buy_x_get_y', '1'],
      ),
      discountStep: fc.integer({ min: 1, max: 2 }),
      discountQty: fc.constantFrom('0', '0', '3'),
      applyToShipping: fc.boolean(),
      stopRulesProcessing: fc.boolean(),
    }),
    { maxLength: 3 },
  ),
  carts: fc.array(
    fc.array(fc.tuple(fc.oneof(fc.nat(30), fc.nat(99_999)), fc.integer({ min: 1, max: 9 })), {
      minLength: 1,
      maxLength: 5,
    }),
    { minLength: 5, maxLength: 5 },
  ),
});

function expectSound(totals: Totals, digits: number) {
  const lineCosts = totals.items.map((line) =>
    sum([line.rowTotal, line.taxAmount, line.discountTaxCompensationAmount]).minus(line.discountAmount),
  );
  const { shippingAmount, shippingTaxAmount, shippingDiscountTaxCompensationAmount, shippingDiscountAmount } =
    totals;
  const shipping = sum([shippingAmount, shippingTaxAmount, shippingDiscountTaxCompensationAmount]).minus(
    shippingDiscountAmount,
  );
  const parts = totals.items.flatMap((line) => [
    line.rowTotal,
    line.taxAmount,
    line.discountAmount,
    line.discountTaxCompensationAmount,
  ]);
  const amounts = [...lineCosts, shipping, ...parts, ...totals.appliedTaxes.map((tax) => tax.baseAmount)];
  expect(
    amounts
      .map((amount) => new Decimal(amount))
      .filter((amount) => amount.lt(0) || amount.decimalPlaces() > digits),
  ).toEqual([]);

  const aboveTotal = totals.segments.filter(({ sortOrder }) => sortOrder < 100);
  expect(
    [
      sum([...lineCosts, shipping]),
      sum(aboveTotal.map(({ value }) => value)),
      sum(totals.appliedTaxes.map((tax) => tax.baseAmount)),
      sum(totals.appliedRules.map((rule) => rule.baseAmount)).negated(),
    ].map(String),
  ).toEqual([totals.grandTotal, totals.grandTotal, totals.taxAmount, totals.discountAmount]);
}

test.each(['USD', 'JPY', 'KWD'])(
  'in %s, any cart adds up and nothing in it is negative',
  async (currency) => {
    await configure(shop, { 'currency/options/base': currency });
    const digits = currencyDigits(currency);
    const cart = await cartOf(shop, [['1'], ['1'], ['1'], ['1'], ['1']]);
    const property = fc.asyncProperty(anyShop, async ({ settings, display, taxes, rules, carts }) => {
      await clearPricing(shop);
      await configure(shop, {
        ...settings,
        'tax/cart_display/subtotal': display,
        'tax/cart_display/shipping': display,
      });
      for (const { rate, priority } of taxes) {
        await addTax(shop, [{ rate, taxRegionId: priority * 57 }], { priority });
      }
      for (const { action, ...rule } of rules) {
        await addCartRule(shop, { ...rule, simpleAction: action[0], discountAmount: action[1] });
      }
      for (const lines of carts) {
        const items = lines.map(([units, qty], index) => ({
          ...(cart.items[index] as CartItem),
          qty: String(qty),
          customPrice: new Decimal(units).dividedBy(10 ** digits).toString(),
        }));
        expectSound(await shop.service(CollectTotals).execute({ ...cart, items }), digits);
      }
    });
    await fc.assert(property, { seed: 20 + digits, numRuns: 15, endOnFailure: true });
  },
);
