import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { UserError } from '#framework/error';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { saveCurrencyRates } from '#modules/Directory/Api/currency';
import { Decimal } from '#modules/Directory/Api/money';
import { Stock } from '#modules/Inventory/Api/Stock';
import { useShop } from '#testing/shop';
import { CancelOrder } from '../Api/CancelOrder';
import { Invoicing } from '../Api/Invoicing';
import type { Order } from '../Api/Order';
import { OrderActions } from '../Api/OrderActions';
import { Orders } from '../Api/Orders';
import { Refunds } from '../Api/Refunds';
import { Shipments } from '../Api/Shipments';
import { CHARGE_PARTS, payable, portionOf } from '../Model/Figures/charge';
import { createOrder, setConfig } from './fixtures';
import { anySteps, expectBooksBalance, search } from './lifecycle';
import { orderPlacer, units } from './pricedOrders';
import { heard, withTestMethods } from './testMethods';

const shop = useShop({ registry: withTestMethods });
const [invoicing, refunds, shipments] = [
  shop.service(Invoicing),
  shop.service(Refunds),
  shop.service(Shipments),
];
const [actions, cancel] = [shop.service(OrderActions), shop.service(CancelOrder)];
const reload = ({ id }: Order) => shop.service(Orders).get(id);
const stockOf = async (id: number) => (await shop.service(Stock).getMany([id])).get(id)?.qty;
const place = orderPlacer(shop);

const VIRTUAL = { typeId: 'virtual' };

describe('a refund', () => {
  it.each([
    ['three discounted units with 57.00 tax', '125', { taxPercent: 19, percentOff: 20 }, '19', '119'],
    [
      'three units at 10.00 including tax',
      '10',
      { taxPercent: 19, includesTax: true },
      expect.any(String),
      '10',
    ],
  ])(
    'of %s, one by one, is the same each time',
    async (_name, price, pricing, baseTaxAmount, baseGrandTotal) => {
      const order = await place([[price, 3]], pricing, VIRTUAL);
      await invoicing.create(order.id);
      for (let unit = 0; unit < 3; unit++) {
        expect(await refunds.create(order.id, units(order, 1))).toMatchObject({
          baseTaxAmount,
          baseGrandTotal,
        });
      }
      expect(await reload(order)).toMatchObject({ state: 'closed', baseTotalRefunded: order.baseGrandTotal });
    },
  );

  it('of 104.00 including 7% tax, discounted in full, is 0.00', async () => {
    const order = await place([['104', 1]], { taxPercent: 7, includesTax: true, percentOff: 100 }, VIRTUAL);
    await invoicing.create(order.id);
    expect(await refunds.create(order.id)).toMatchObject({ baseGrandTotal: '0', baseTaxAmount: '0' });
  });

  it('takes adjustments, and never exceeds the payment or the shipping', async () => {
    const order = await place([['20', 1]]);
    await expect(refunds.create(order.id)).rejects.toThrow('cannot be refunded: it is new.');
    await invoicing.create(order.id);
    await refunds.create(order.id, { items: [], shippingAmount: '0', adjustmentPositive: '3' });
    await expect(refunds.create(order.id)).rejects.toThrow('The most money available to refund is $22.00.');
    await expect(refunds.create(order.id, { shippingAmount: '5.01' })).rejects.toThrow('is $5.00.');
    await expect(refunds.create(order.id, { adjustmentNegative: '26' })).rejects.toThrow(
      'more than the refund',
    );
    await expect(refunds.create(order.id, { adjustmentPositive: '-1' })).rejects.toThrow('zero or more');
    expect(await refunds.create(order.id, { adjustmentNegative: '3' })).toMatchObject({
      baseGrandTotal: '22',
    });
    expect(await stockOf(order.items[0].productId)).toBe(99);
  });

  it('before shipping leaves less to ship, and a return does not', async () => {
    const order = await place([['10', 3]]);
    await invoicing.create(order.id, units(order, 1));
    await refunds.create(order.id, units(order, 1));
    await invoicing.create(order.id, units(order, 1));
    await shipments.create(order.id, units(order, 1));
    await refunds.create(order.id, units(order, 1));
    expect(await shipments.create(order.id)).toMatchObject({ totalQty: '1' });
  });
});

describe('an order', () => {
  it('of two lines of 50 with 10 off keeps 45 and gives up 45 when one is canceled', async () => {
    const order = await place(
      [
        ['50', 1],
        ['50', 1],
      ],
      { percentOff: 10 },
      VIRTUAL,
    );
    await invoicing.create(order.id, units(order, 1));
    const totals = { baseTotalPaid: '45', baseTotalCanceled: '45' };
    expect(await cancel.execute(order.id)).toMatchObject({ state: 'complete', ...totals });
    expect(await Promise.all(order.items.map((item) => stockOf(item.productId)))).toEqual([99, 100]);
  });

  it('on hold can only be released, and is complete once it is paid and shipped', async () => {
    const order = await place([['10', 1]]);
    const { id } = await invoicing.create(order.id, { capture: 'not_capture' });
    await actions.hold(order.id);
    expect(await actions.allowed(order.id)).toEqual(['unhold']);
    await expect(shipments.create(order.id)).rejects.toThrow('it is on hold');
    await actions.unhold(order.id);
    await shipments.create(order.id);
    expect(await reload(order)).toMatchObject({ state: 'processing', baseTotalPaid: '0' });
    await invoicing.capture(id);
    expect(await reload(order)).toMatchObject({ state: 'complete', baseTotalPaid: '15' });
  });

  it('is canceled with its open invoice, and tells observers only what the customer may read', async () => {
    const order = await place([['10', 1]]);
    heard.length = 0;
    await invoicing.create(order.id, { capture: 'not_capture', comment: 'Private' });
    await cancel.execute(order.id, { comment: 'Sorry', isVisibleOnFront: true, notify: true });
    expect(heard).toMatchObject([
      { invoice: { state: 'open' }, notify: false, comment: undefined },
      { order: { state: 'canceled', baseTotalInvoiced: '0' }, notify: true, comment: 'Sorry' },
    ]);
  });
});

describe('of five simultaneous', () => {
  /** The others must be told why. A database constraint would stop some of them too, but with no reason. */
  async function race(attempt: () => Promise<unknown>) {
    const results = await Promise.allSettled(Array.from({ length: 5 }, attempt));
    for (const result of results) {
      if (result.status === 'rejected' && !(result.reason instanceof UserError)) throw result.reason;
    }
    return results.filter(({ status }) => status === 'fulfilled');
  }
  async function partlyInvoiced() {
    const order = await place([['10', 3]]);
    await invoicing.create(order.id, units(order, 2));
    return order;
  }

  it('invoices, one gets through', async () => {
    const order = await place([['10', 3]]);
    expect(await race(() => invoicing.create(order.id, units(order, 2)))).toHaveLength(1);
    expect(await reload(order)).toMatchObject({ baseTotalPaid: '35' });
  });

  it('shipments, one gets through', async () => {
    const order = await partlyInvoiced();
    expect(await race(() => shipments.create(order.id))).toHaveLength(1);
  });

  it('cancellations, one gets through', async () => {
    const order = await partlyInvoiced();
    expect(await race(() => cancel.execute(order.id))).toHaveLength(1);
    expect(await stockOf(order.items[0].productId)).toBe(98);
  });

  it('refunds, one gets through', async () => {
    const order = await partlyInvoiced();
    const returnToStock = [order.items[0].id];
    expect(await race(() => refunds.create(order.id, { returnToStock }))).toHaveLength(1);
    expect(await reload(order)).toMatchObject({ baseTotalRefunded: '35' });
    expect(await stockOf(order.items[0].productId)).toBe(99);
  });
});

describe('the books', () => {
  it('have no negative part in a portion of a charge, or in its rest', () => {
    const cents = fc.nat(40).map((value) => new Decimal(value).div(100));
    const charges = fc
      .record({ rowTotal: cents, rowTotalInclTax: cents, taxAmount: cents, discountAmount: cents })
      .chain((charge) =>
        cents.map((discountTaxCompensationAmount) => ({ ...charge, discountTaxCompensationAmount })),
      )
      .filter((charge) => payable(charge).gte(0));
    const property = fc.property(charges, fc.nat(7), fc.boolean(), (left, taken, keepsNet) => {
      const part = portionOf(left, { taken: new Decimal(taken), outOf: new Decimal(7), keepsNet }, 'USD');
      const pairs = [...CHARGE_PARTS.map((name) => [part[name], left[name]]), [payable(part), payable(left)]];
      return pairs.every(([some, all]) => some.gte(0) && some.lte(all));
    });
    fc.assert(property, { seed: 5, numRuns: 3000 });
  });

  it.each(['USD', 'JPY', 'KWD'])(
    'balance in %s for any cart and any sequence of actions',
    { timeout: 900_000 },
    async (currency) => {
      await setConfig(shop, {
        'currency/options/base': currency,
        'currency/options/default': currency,
        'currency/options/allow': `${currency},EUR`,
      });
      await shop.run(() => saveCurrencyRates([{ from: currency, to: 'EUR', rate: '0.8731' }]));
      const products = await Promise.all([1, 2, 3].map(() => createProduct(shop)));
      const carts = fc.record({
        lines: fc.array(fc.record({ price: fc.nat(200_000), qty: fc.integer({ min: 1, max: 7 }) }), {
          minLength: 1,
          maxLength: 3,
        }),
        currencyCode: fc.constantFrom(null, 'EUR'),
        pricing: fc.record({
          taxPercent: fc.constantFrom(0, 7, 8.25, 19),
          includesTax: fc.boolean(),
          percentOff: fc.constantFrom(0, 15, 33, 100),
          fees: fc.array(fc.constantFrom(2.99, -7.5, -1000), { maxLength: 2 }),
        }),
      });
      const property = fc.asyncProperty(carts, anySteps, async ({ lines, currencyCode, pricing }, steps) => {
        const items = lines.map(({ price, qty }, index) => ({
          productId: products[index].id,
          qty: String(qty),
          customPrice: new Decimal(price).div(1000).toString(),
        }));
        await expectBooksBalance(
          shop,
          await createOrder(shop, items, { currencyCode, extensionAttributes: { pricing } }),
          steps,
        );
      });
      await fc.assert(property, { ...search(6), endOnFailure: true });
    },
  );
});
