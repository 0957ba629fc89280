import { parse } from 'csv-parse/sync';
import { unzipSync } from 'fflate';
import { beforeAll, expect, it } from 'vitest';
import { saveConfig } from '#framework/config';
import { execute, sql } from '#framework/db';
import { createProduct, createStoreView } from '#modules/Catalog/Test/fixtures';
import { Decimal } from '#modules/Directory/Api/money';
import type { Calculation } from '#modules/Quote/Api/TotalCollector';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import type { Order } from '#modules/Sales/Api/Order';
import { Refunds } from '#modules/Sales/Api/Refunds';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import { withModule } from '#testing/withModule';
import { chartTicks } from '../Model/chartTicks';

/** Wine has 2.00 off each unit and 20% tax, and books have 5%. */
class Rates {
  collect({ lines }: Calculation) {
    for (const charge of lines) {
      const [code, percent] = charge.line.sku === 'wine' ? ['Standard', '20'] : ['Reduced', '5'];
      if (charge.line.sku === 'wine') charge.discountAmount = charge.qty.times(2);
      charge.taxAmount = charge.rowTotal
        .minus(charge.discountAmount)
        .times(new Decimal(percent).dividedBy(100));
      charge.appliedTaxes = [{ code, title: code, percent, baseAmount: charge.taxAmount }];
    }
  }
}
const shop = useShop({
  registry: (built) =>
    withModule(built, 'Acme_Rates', {
      'Model/Rates.ts': Rates,
      'etc/di.xml': `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
        <type name="Cerise\\Quote\\Model\\TotalsCollector"><arguments><argument name="collectors" xsi:type="array">
          <item name="acme" xsi:type="object" sortOrder="490">Acme\\Rates\\Model\\Rates</item>
        </argument></arguments></type></config>`,
    }),
});
let admin: Visitor;
const productIds: Record<string, number> = {};

async function placed(at: string, quantities: Record<string, number>) {
  const items = Object.entries(quantities).map(([sku, qty]) => ({
    productId: productIds[sku] ?? 0,
    qty: String(qty),
  }));
  const order = await createOrder(shop, items);
  await shop.run(() => execute(sql`UPDATE sales_order SET created_at = ${at} WHERE id = ${order.id}`));
  return order;
}
const change = (order: Order, values: ReturnType<typeof sql>) =>
  shop.run(() => execute(sql`UPDATE sales_order SET ${values} WHERE id = ${order.id}`));
const dated = ({ id }: { id: number }, at: string) =>
  shop.run(() => execute(sql`UPDATE sales_document SET created_at = ${at} WHERE id = ${id}`));
const wine = (order: Order, qty: string) => [{ orderItemId: order.items[0]?.id ?? 0, qty }];

/** The exported rows, with their cells joined by spaces. */
async function exported(report: string, query: string) {
  const csv = await admin.html(`/admin/reports/report_sales/${report}?export=csv&${query}`);
  return (parse(csv, { bom: true, from: 2 }) as string[][]).map((cells) => cells.join(' '));
}

beforeAll(async () => {
  admin = await signedInAdmin(shop);
  await shop.run(() => saveConfig('general/locale/timezone', 'America/New_York'));
  for (const [sku, name] of Object.entries({ wine: 'Wine', book: '=Book' })) {
    productIds[sku] = (await createProduct(shop, { sku, attributes: { name }, stock: { qty: 100 } })).id;
  }
});

it('greets a shop without orders, and then shows its first', async () => {
  expect(await admin.html('/admin/admin/dashboard')).toContain('No orders yet');
  await placed(new Date().toISOString(), { book: 2 });
  for (const period of ['today', '7d', '30d', '12m']) {
    const html = await admin.html(`/admin/admin/dashboard?period=${period}`);
    expect(html).toContain('aria-label="Revenue: highest was $31.00');
    expect(html).toContain('2 sold');
    expect(html).toContain('Last orders');
  }
  const viewer = await signedInAdmin(shop, ['Cerise_Backend::dashboard']);
  expect(await viewer.html('/admin/admin/dashboard')).not.toContain('Jane Doe');
  expect((await viewer.fetch('/admin/reports/report_sales/sales?export=csv')).status).toBe(403);
});

it("puts each order on the store's own day, also when that has 23 or 25 hours", async () => {
  const spring = ['03-10T04:59:59Z', '03-10T05:00:00Z', '03-11T03:59:59Z', '03-11T04:00:00Z'];
  const autumn = ['11-03T04:00:00Z', '11-04T04:59:59Z', '11-04T05:00:00Z'];
  for (const at of [...spring, ...autumn]) await placed(`2024-${at}`, { book: 1 });
  await placed('2025-01-01T04:59:59Z', { book: 1 });
  const counts = async (query: string) =>
    (await exported('sales', query)).map((row) => row.split(' ', 3).join(' '));

  expect(await counts('from=2024-03-09&to=2024-11-03')).toEqual([
    '2024-03-09 2024-03-09 1',
    '2024-03-10 2024-03-10 2',
    '2024-03-11 2024-03-11 1',
    '2024-11-03 2024-11-03 2',
  ]);
  expect(await counts('from=2024-03-10&to=2024-11-30&period_type=month')).toEqual([
    '2024-03-10 2024-03-31 3',
    '2024-11-01 2024-11-30 3',
  ]);
  expect(await counts('from=2024-01-01&to=2025-01-31&period_type=year')).toEqual(['2024-01-01 2024-12-31 8']);
  await shop.run(() =>
    saveConfig('general/locale/timezone', 'Asia/Kathmandu', { scope: 'stores', scopeId: 1 }),
  );
  expect(await counts('from=2024-12-31&to=2025-01-01&store=1')).toEqual(['2025-01-01 2025-01-01 1']);
});

it("takes a cancellation off its order's day, and a refund off its own", async () => {
  const order = await placed('2023-05-10T12:00:00Z', { wine: 3, book: 2 });
  await change(order, sql`coupon_code = 'SPRING'`);
  await dated(
    await shop.service(Invoicing).create(order.id, { items: wine(order, '2') }),
    '2023-06-02T12:00:00Z',
  );
  await shop.service(CancelOrder).execute(order.id);
  const refund = await shop
    .service(Refunds)
    .create(order.id, { items: wine(order, '1'), shippingAmount: '0' });
  await dated(refund, '2023-07-03T12:00:00Z');
  await shop.service(CancelOrder).execute((await placed('2023-05-11T12:00:00Z', { book: 9 })).id);
  await change(await placed('2023-05-12T12:00:00Z', { book: 9 }), sql`state = 'pending_payment'`);
  await placed('2023-05-13T12:00:00Z', { wine: 1, book: 4 });

  const months = 'from=2023-05-01&to=2023-07-31&period_type=month';
  const [may, june, july] = ['2023-05-01 2023-05-31', '2023-06-01 2023-06-30', '2023-07-01 2023-07-31'];
  const refunded = `${july} 0 0 0.00 0.00 0.00 0.00 0.00 -9.60 -9.60 USD`;
  expect(await exported('sales', months)).toEqual([
    `${may} 2 7 70.00 -6.00 50.00 6.80 120.80 0.00 120.80 USD`,
    refunded,
  ]);
  expect(await exported('sales', `${months}&basis=invoiced`)).toEqual([
    `${june} 1 2 20.00 -4.00 25.00 3.20 44.20 0.00 44.20 USD`,
    refunded,
  ]);
  expect(await exported('tax', months)).toEqual([
    `${may} Reduced 5 2.00 0.00 2.00 USD`,
    `${may} Standard 20 4.80 0.00 4.80 USD`,
    `${july} Standard 20 0.00 -1.60 -1.60 USD`,
  ]);
  const whole = 'from=2023-05-01&to=2023-07-31&period_type=all';
  expect(await exported('bestsellers', whole)).toEqual([
    "2023-05-01 2023-07-31 1 '=Book book 4 0 4 40.00 USD",
    '2023-05-01 2023-07-31 2 Wine wine 3 -1 2 16.00 USD',
  ]);
  expect(await exported('coupons', whole)).toEqual([
    '2023-05-01 2023-07-31 SPRING 1 20.00 -4.00 44.20 -9.60 34.60 USD',
  ]);
  expect(await admin.html(`/admin/reports/report_sales/sales?${months}`)).toMatch(/<tfoot.*\$111\.20/);

  const workbook = await admin.fetch(`/admin/reports/report_sales/sales?${months}&export=xlsx`);
  const sheet = unzipSync(new Uint8Array(await workbook.arrayBuffer()))['xl/worksheets/sheet1.xml'];
  expect(new TextDecoder().decode(sheet)).toContain('<v>120.80</v>');
});

it('keeps store views and currencies apart', async () => {
  const { id } = await createStoreView(shop, 'tokyo', { ownWebsite: true });
  await placed('2022-05-01T12:00:00Z', { book: 1 });
  await change(
    await placed('2022-05-01T12:00:00Z', { book: 2 }),
    sql`store_id = ${id}, base_currency_code = 'JPY'`,
  );
  const revenue = async (scope: string) =>
    (await exported('sales', `from=2022-05-01&to=2022-05-01&${scope}`)).map((row) =>
      row.split(' ').slice(-2).join(' '),
    );
  expect(await revenue('')).toEqual(['15.50 USD']);
  expect(await revenue('currency=JPY')).toEqual(['31 JPY']);
  expect(await revenue(`store=${id}`)).toEqual(['31 JPY']);
});

it.each([
  ['from=2024-02-30', 'is not a date'],
  ['from=2024-02-02&to=2024-02-01', 'must not be after the last'],
  ['from=2000-01-01&to=2024-01-01', 'more than 1100 periods'],
])('explains what is wrong with %s', async (query, message) => {
  const response = await admin.fetch(`/admin/reports/report_sales/sales?${query}`);
  expect([response.status, await response.text()]).toEqual([400, expect.stringContaining(message)]);
});

it('scales a chart around zero', () => {
  expect(chartTicks([0, 0])).toEqual([0, 1]);
  expect(chartTicks([-120, 730])).toEqual([-500, 0, 500, 1000]);
});
