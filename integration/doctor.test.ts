import { beforeAll, expect, it } from 'vitest';
import { query, sql, transaction, type Sql } from '#framework/db';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { CancelOrder } from '#modules/Sales/Api/CancelOrder';
import { Invoicing } from '#modules/Sales/Api/Invoicing';
import { Refunds } from '#modules/Sales/Api/Refunds';
import { Shipments } from '#modules/Sales/Api/Shipments';
import { createOrder } from '#modules/Sales/Test/fixtures';
import { useShop } from '#testing/shop';
import { addCartRule, addTax, configure } from './pricing/fixtures';

const shop = useShop();

beforeAll(async () => {
  await configure(shop, { 'tax/calculation/price_includes_tax': 1, 'tax/classes/shipping_tax_class': 2 });
  await addTax(shop, [{ rate: '8.25' }]);
  await addCartRule(shop, { couponCode: 'TEN', discountAmount: '10', applyToShipping: true });
  const { id: productId } = await createProduct(shop, { sku: 'mug', attributes: { price: '19.99' } });
  const order = () => createOrder(shop, [{ productId, qty: '3' }], { couponCode: 'TEN' });

  const { id, items } = await order();
  await shop.service(Invoicing).create(id);
  await shop.service(Shipments).create(id);
  await shop.service(Refunds).create(id, { items: [{ orderItemId: items[0].id, qty: '1' }] });
  await shop.service(CancelOrder).execute((await order()).id);
});

/** What the doctor prints while the statement's change is in place. */
async function diagnosisAfter(fault: Sql): Promise<{ exitCode: number; output: string }> {
  let diagnosis;
  const examine = async () => {
    await query(fault);
    diagnosis = await shop.command('doctor');
    throw new Error('Undo');
  };
  await expect(shop.run(() => transaction(examine))).rejects.toThrow('Undo');
  return diagnosis;
}

it('finds nothing wrong with orders that were taxed, discounted, refunded and canceled', async () => {
  const { exitCode, output } = await shop.command('doctor');
  expect(output).not.toContain('FAIL');
  expect([exitCode, output.split('\n').at(-1)]).toEqual([0, 'The books are in order.']);
});

it.each([
  ['Order 000000001 has the base_grand_total 1, but', sql`UPDATE sales_order SET base_grand_total = 1`],
  ['has the total_qty_ordered 3, but its parts give 0.', sql`DELETE FROM sales_order_item`],
  ['has the tax_amount', sql`UPDATE sales_order_item SET tax_amount = tax_amount + 0.01`],
  ['has 0 refunded, but its documents give', sql`UPDATE sales_order SET base_total_refunded = 0`],
  ['has 2 of mug shipped, but its documents give 3.', sql`UPDATE sales_order_item SET qty_shipped = 2`],
  ['Order 000000002 took 3 of product 1 from stock, but holds 0.', sql`DELETE FROM sales_order WHERE id = 2`],
  ['Product 1 has 5 in stock, but its ledger gives 97.', sql`UPDATE inventory_stock_item SET qty = 5`],
  ['Order 000000001 used "Offer", but is not counted.', sql`DELETE FROM salesrule_usage`],
  ['Order 000000002 is counted for "Offer"', sql`INSERT INTO salesrule_usage VALUES (2, 1)`],
  ['mug in catalog_product_index is out', sql`UPDATE catalog_product_index SET is_saleable = false`],
  ['mug in catalog_product_price_index is out', sql`UPDATE catalog_product_price_index SET min_final = 1`],
  ['mug in catalog_search_index is out', sql`DELETE FROM catalog_search_index`],
  ['gave up: Lost', sql`UPDATE graphile_worker._private_jobs SET attempts = 25, last_error = 'Lost'`],
  [
    'Order 000000001 has had no answer to its refund of 5 USD.',
    sql`INSERT INTO sales_payment_transaction (order_id, type, status, amount, currency, idempotency_key, created_at)
      VALUES (1, 'refund', 'pending', 5, 'USD', 'key', now() - interval '2 hours')`,
  ],
  [
    'to a@example.com is queued, but has no job.',
    sql`INSERT INTO email_message (message_id, template, store_id, sender, to_address, subject, status)
      VALUES ('1', 'order', 1, 'sales', 'a@example.com', 'Your order', 'queued')`,
  ],
])('reports: %s', async (finding, fault) => {
  const { exitCode, output } = await diagnosisAfter(fault);
  expect(output).toContain(finding);
  expect(exitCode).toBe(1);
});

it('leaves a fault as it found it, and names the command that mends it', async () => {
  await shop.run(() => query(sql`UPDATE catalog_product_index SET name = 'Stale'`));
  await shop.command('doctor');
  expect((await shop.command('doctor')).output).toContain('indexer:reindex');
  await shop.command('indexer:reindex');
  expect((await shop.command('doctor')).exitCode).toBe(0);
});
