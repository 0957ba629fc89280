import fc from 'fast-check';
import { expect } from 'vitest';
import { currencyDigits, Decimal, sum } from '#modules/Directory/Api/money';
import { Stock } from '#modules/Inventory/Api/Stock';
import { mapTwins, TOTAL_AMOUNTS } from '#modules/Quote/Api/amounts';
import type { TestShop } from '#testing/shop';
import { CancelOrder } from '../Api/CancelOrder';
import type { DocumentFigures } from '../Api/documents';
import { documentSegments, documentTaxes } from '../Api/documentTotals';
import { Invoicing } from '../Api/Invoicing';
import type { Order, OrderItem } from '../Api/Order';
import { OrderActions } from '../Api/OrderActions';
import { Orders } from '../Api/Orders';
import { qtyToInvoice, qtyToShip } from '../Api/quantities';
import { Refunds } from '../Api/Refunds';
import { Shipments } from '../Api/Shipments';
import { documentsOf } from '../Model/Document/OrderFile';

/** Set CERISE_PROPERTY_RUNS for a longer search. */
export const search = (runs: number) => ({
  seed: 5,
  numRuns: Number(process.env.CERISE_PROPERTY_RUNS ?? runs),
});

export const anySteps = fc.array(
  fc.record({
    action: fc.constantFrom(
      ...(['invoice', 'invoice', 'invoice', 'refund', 'refund', 'ship', 'cancel'] as const),
    ),
    wishes: fc.array(fc.nat(3), { minLength: 3, maxLength: 3 }),
  }),
  { minLength: 3, maxLength: 7 },
);
type Step = (typeof anySteps extends fc.Arbitrary<infer Steps> ? Steps : never)[number];

function expectSound(order: Order, document: DocumentFigures) {
  for (const side of ['', 'base']) {
    const of = (figures: any, name: string) =>
      new Decimal(figures[side ? `base${name[0].toUpperCase()}${name.slice(1)}` : name]);
    const digits = currencyDigits(side ? order.baseCurrencyCode : order.orderCurrencyCode);
    const costOf = (line: object, names: string[]) => {
      const [net, tax, compensation, discount] = names.map((name) => of(line, name));
      const cost = net.plus(tax).plus(compensation).minus(discount);
      for (const part of [net, tax, compensation, discount, cost]) {
        expect(part.gte(0) && part.decimalPlaces() <= digits, `${part} in ${JSON.stringify(line)}`).toBe(
          true,
        );
      }
      return cost;
    };
    const parts = ['TaxAmount', 'DiscountTaxCompensationAmount', 'DiscountAmount'];
    const total = sum([
      ...document.items.map((line) =>
        costOf(line, ['rowTotal', ...parts.map((p) => p[0].toLowerCase() + p.slice(1))]),
      ),
      costOf(document, ['shippingAmount', ...parts.map((part) => `shipping${part}`)]),
      ...document.fees.map((fee) => of(fee, 'amount')),
      of(document, 'adjustmentPositive').minus(of(document, 'adjustmentNegative')),
    ]);
    expect(total.toString()).toBe(of(document, 'grandTotal').toString());
    expect(total.gte(0)).toBe(true);
    for (const includeTax of [false, true]) {
      const rows = documentSegments(document, includeTax).slice(0, -1);
      expect(sum(rows.map((row) => of(row, 'value'))).toString()).toBe(total.toString());
    }
  }
  expect(sum(documentTaxes(order, document).map((tax) => tax.baseAmount)).toString()).toBe(
    document.baseTaxAmount,
  );
}

async function take(shop: TestShop, orderId: number, { action, wishes }: Step) {
  if (!(await shop.service(OrderActions).allowed(orderId)).includes(action)) return;
  if (action === 'cancel') return shop.service(CancelOrder).execute(orderId);
  const order = await shop.service(Orders).get(orderId);
  const limitOf = {
    invoice: qtyToInvoice,
    ship: qtyToShip,
    refund: (item: OrderItem) => new Decimal(item.qtyInvoiced).minus(item.qtyRefunded),
  }[action];
  const items = order.items.map((item, index) => ({
    orderItemId: item.id,
    qty: Decimal.min(wishes[index], limitOf(item)).toString(),
  }));
  if (items.every(({ qty }) => qty === '0')) return;
  if (action === 'invoice') return shop.service(Invoicing).create(orderId, { items });
  if (action === 'ship') return shop.service(Shipments).create(orderId, { items });

  const all = await shop.service(Refunds).preview(orderId);
  const shipping = new Decimal(order.showsPricesInclTax ? all.baseShippingInclTax : all.baseShippingAmount);
  const shippingAmount = shipping.times(wishes[2]).div(3).toFixed(currencyDigits(order.baseCurrencyCode));
  const returnToStock = order.items.map(({ id }) => id);
  return shop.service(Refunds).create(orderId, { items, shippingAmount, returnToStock });
}

/** Takes the steps with an order of up to three simple products, bills and refunds the rest, and checks the books. */
export async function expectBooksBalance(shop: TestShop, placed: Order, steps: Step[]) {
  const { id, items } = placed;
  const stock = async () => {
    const rows = await shop.service(Stock).getMany(items.map((item) => item.productId));
    return items.map((item) => rows.get(item.productId)?.qty ?? NaN);
  };
  const stockBefore = (await stock()).map((qty, index) => qty + Number(items[index].qtyOrdered));
  const can = async (action: 'invoice' | 'refund') =>
    (await shop.service(OrderActions).allowed(id)).includes(action);

  for (const step of steps) await take(shop, id, step);
  if (await can('invoice')) await shop.service(Invoicing).create(id);
  if (await can('refund')) {
    await shop.service(Refunds).create(id, { returnToStock: items.map((item) => item.id) });
  }

  const order = await shop.service(Orders).get(id);
  const { invoices, creditmemos, cancellations } = await shop.run(() => documentsOf(id));
  for (const document of [...invoices, ...creditmemos, ...cancellations]) expectSound(order, document);
  const added = (documents: (Order | DocumentFigures)[]) =>
    mapTwins(TOTAL_AMOUNTS, (key) => sum(documents.map((document) => document[key])).toString());
  expect(added([...invoices, ...cancellations])).toEqual(added([placed]));
  expect([order.baseTotalRefunded, order.totalRefunded]).toEqual([order.baseTotalPaid, order.totalPaid]);
  expect(added(creditmemos).baseTaxAmount).toBe(added(invoices).baseTaxAmount);
  expect(await stock()).toEqual(stockBefore);
  expect(order.state).toBe(invoices.length > 0 ? 'closed' : 'canceled');
}
