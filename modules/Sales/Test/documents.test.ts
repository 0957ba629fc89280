import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { execute, sql, transaction } from '#framework/db';
import { resolve } from '#framework/context';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { saveCurrencyRates } from '#modules/Directory/Api/currency';
import { Decimal } from '#modules/Directory/Api/money';
import { Stock } from '#modules/Inventory/Api/Stock';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { CancelOrder } from '../Api/CancelOrder';
import { Invoicing } from '../Api/Invoicing';
import type { Order } from '../Api/Order';
import { OrderActions } from '../Api/OrderActions';
import { OrderPayments } from '../Api/OrderPayments';
import { Orders } from '../Api/Orders';
import { Refunds } from '../Api/Refunds';
import { SalesDocuments } from '../Api/SalesDocuments';
import { Shipments } from '../Api/Shipments';
import { CHARGE_PARTS, payable, portionOf } from '../Model/Figures/charge';
import { createOrder, setConfig } from './fixtures';
import { anySteps, expectBooksBalance, search } from './lifecycle';
import { heard, provider, withTestMethods, type Pricing } from './testMethods';

const shop = useShop({ registry: withTestMethods });
const [invoicing, refunds, shipments] = [
  shop.service(Invoicing),
  shop.service(Refunds),
  shop.service(Shipments),
];
const [actions, cancel, payments] = [
  shop.service(OrderActions),
  shop.service(CancelOrder),
  shop.service(OrderPayments),
];
const reload = ({ id }: Order) => shop.service(Orders).get(id);
const stockOf = async (id: number) => (await shop.service(Stock).getMany([id])).get(id)?.qty;
const units = (order: Order, qty: number, line = 0) => ({
  items: [{ orderItemId: order.items[line].id, qty: String(qty) }],
});
const successes = async (attempts: Promise<unknown>[]) =>
  (await Promise.allSettled(attempts)).flatMap((result) =>
    result.status === 'fulfilled' ? [result.value] : [],
  );

/** Each line is a price and a quantity. Shipping is 5 for each unit, unless the goods are virtual. */
async function place(
  lines: [string, number][],
  pricing: Pricing = {},
  { typeId = 'simple', method = 'checkmo' } = {},
) {
  const items = [];
  for (const [price, qty] of lines) {
    const { id } = await createProduct(shop, { typeId, attributes: { price } });
    items.push({ productId: id, qty: String(qty) });
  }
  return createOrder(shop, items, { extensionAttributes: { pricing }, payment: { method } });
}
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

  it('lets one of several simultaneous invoices, shipments, cancellations and refunds through', async () => {
    const order = await place([['10', 3]]);
    const race = (attempt: () => Promise<unknown>) => successes(Array.from({ length: 5 }, attempt));
    expect(await race(() => invoicing.create(order.id, units(order, 2)))).toHaveLength(1);
    expect(await race(() => cancel.execute(order.id))).toHaveLength(1);
    expect(await race(() => shipments.create(order.id))).toHaveLength(1);
    expect(await race(() => refunds.create(order.id, { returnToStock: [order.items[0].id] }))).toHaveLength(
      1,
    );
    expect(await reload(order)).toMatchObject({ baseTotalPaid: '35', baseTotalRefunded: '35' });
    expect(await stockOf(order.items[0].productId)).toBe(100);
  });
});

describe('an online payment', () => {
  const report = (
    order: Order,
    type: 'authorization' | 'capture' | 'refund',
    amount = '30',
    reference = type as string,
  ) => payments.register(order.id, { type, amount, reference, currency: 'usd' });
  const placeByCard = () => place([['10', 2]], {}, { method: 'card' });
  async function authorized() {
    const order = await placeByCard();
    await report(order, 'authorization');
    return order;
  }
  async function runLaterJobs() {
    await shop.run(() => execute(sql`UPDATE graphile_worker._private_jobs SET run_at = now()`));
    await shop.runJobs();
  }

  it('is captured in part, voided for the rest and refunded', async () => {
    const order = await authorized();
    await invoicing.create(order.id, units(order, 1));
    await cancel.execute(order.id);
    await refunds.create(order.id, { online: true, shippingAmount: '2.50' });
    expect(provider.movesOf(order.id)).toEqual(['capture 20', 'void 10', 'refund 12.5']);
  });

  it('makes no invoice when it is declined, and cannot be captured inside a transaction', async () => {
    const order = await authorized();
    provider.next = 'decline';
    await expect(invoicing.create(order.id)).rejects.toThrow('refused: The card has expired.');
    await expect(shop.run(() => transaction(() => resolve(Invoicing).create(order.id)))).rejects.toThrow(
      'inside a',
    );
    expect(provider.movesOf(order.id)).toEqual([]);
    expect(await invoicing.create(order.id)).toMatchObject({ state: 'paid', baseGrandTotal: '30' });
  });

  it('whose answer is lost blocks the order, and is finished by a job without moving money twice', async () => {
    const order = await authorized();
    await invoicing.create(order.id);
    provider.next = 'lose the answer';
    const refund = () => refunds.create(order.id, { ...units(order, 1), online: true });
    await expect(refund()).rejects.toThrow('has not confirmed');
    await expect(refund()).rejects.toThrow('waiting for an answer');
    expect((await payments.transactions(order.id)).at(-1)).toMatchObject({
      type: 'refund',
      status: 'pending',
    });

    await runLaterJobs();
    expect(provider.movesOf(order.id)).toEqual(['capture 30', 'refund 20']);
    expect(await reload(order)).toMatchObject({ baseTotalRefunded: '20', items: [{ qtyRefunded: '1' }] });
  });

  it('that is never answered is settled by the merchant', async () => {
    const admin = await signedInAdmin(shop);
    async function stuckOrder() {
      const order = await authorized();
      provider.next = 'lose the answer';
      await expect(invoicing.create(order.id)).rejects.toThrow('has not confirmed');
      const { id } = (await payments.transactions(order.id)).at(-1);
      const page = `/admin/sales/order/view/order_id/${order.id}`;
      expect(await admin.html(page)).toContain('Settle by hand');
      const settle = async (outcome: string, reference = '', user = admin) => {
        await user.post('/admin/sales/transactions/settle', { order_id: order.id, id, outcome, reference });
        return user.html(page);
      };
      return { order, settle };
    }

    const asked = await stuckOrder();
    provider.next = 'lose the answer';
    expect(await asked.settle('ask')).toContain('still not answered: The connection was reset.');
    expect(await asked.settle('ask')).toContain('has confirmed the transaction');
    expect(provider.movesOf(asked.order.id)).toEqual(['capture 30']);

    const made = await stuckOrder();
    const clerk = await signedInAdmin(shop, ['Cerise_Sales::actions_view', 'Cerise_Sales::transactions']);
    expect(await made.settle('made', 'pi_1', clerk)).not.toContain('Settle by hand');
    expect(await made.settle('made', ' ')).toContain('Enter the provider');
    expect(await made.settle('made', 'pi_1')).toContain('The provider captured $30.00 (pi_1).');
    expect(await made.settle('not_made')).toContain('no longer pending');

    const unmade = await stuckOrder();
    provider.next = () => unmade.settle('not_made');
    await runLaterJobs();
    expect(await unmade.settle('ask')).toContain('That was marked as not made. Check this order');
    expect(await shop.service(OrderActions).allowed(unmade.order.id)).toContain('cancel');

    const orders = await Promise.all([asked, made, unmade].map(({ order }) => reload(order)));
    expect(orders.map((order) => order.baseTotalPaid)).toEqual(['30', '30', '0']);
  });

  it('makes one invoice when the webhook beats the answer, comes twice or comes out of order', async () => {
    const [first, second] = [await authorized(), await placeByCard()];
    provider.next = (reference) => report(first, 'capture', '30', reference);
    await invoicing.create(first.id);
    const outcomes = await Promise.all([report(second, 'capture'), report(second, 'capture')]);
    expect(outcomes.sort()).toEqual(['duplicate', 'registered']);
    expect(await report(second, 'authorization', '30', 'capture')).toBe('duplicate');
    for (const { id } of [first, second]) {
      expect((await shop.service(SalesDocuments).forOrder(id)).invoices).toHaveLength(1);
    }
  });

  it('is sent back if it arrives for a canceled order, or does not fit and is refused', async () => {
    const [late, short] = [await placeByCard(), await placeByCard()];
    await cancel.execute(late.id);
    expect([await report(late, 'capture'), await report(short, 'capture', '3')]).toEqual([
      'returned',
      'review',
    ]);
    expect(await actions.allowed(short.id)).toEqual(['cancel', 'acceptPayment']);
    await cancel.execute(short.id);
    expect([provider.movesOf(late.id), provider.movesOf(short.id)]).toEqual([['refund 30'], ['refund 3']]);
  });

  it('that is refunded at the provider gets a credit memo', async () => {
    const order = await placeByCard();
    await report(order, 'capture');
    await report(order, 'refund', '4');
    expect(await reload(order)).toMatchObject({ state: 'processing', baseTotalRefunded: '4' });
    await report(order, 'refund', '26', 'the rest');
    expect(await reload(order)).toMatchObject({ state: 'closed', baseTotalRefunded: '30' });
    expect(provider.movesOf(order.id)).toEqual([]);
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
