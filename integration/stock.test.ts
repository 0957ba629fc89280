import { describe, expect, it } from 'vitest';
import { execute, sql } from '#framework/db';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { useShop } from '#testing/shop';
import { InsufficientStock, Stock, type StockInput, type StockItem } from '#modules/Inventory/Api/Stock';
import { backorderedQty, quantityProblem } from '#modules/Inventory/Api/stockRules';

const shop = useShop();
const stock = shop.service(Stock);
const why = { reason: 'order_placed', reference: '42' };
const stocked = async (input: StockInput) => (await createProduct(shop, { stock: input })).id;
const itemOf = async (id: number) => (await stock.getMany([id])).get(id) as StockItem;
const line = (productId: number, qty: number) => ({ productId, qty, name: 'Tea' });

describe('stock', () => {
  it('sells the last unit once when ten shoppers want it', async () => {
    const id = await stocked({ qty: 1 });
    const results = await Promise.allSettled(
      Array.from({ length: 10 }, () => stock.reserve([line(id, 1)], why)),
    );
    const refusals = results.flatMap((result) =>
      result.status === 'rejected' ? [result.reason.message] : [],
    );
    expect(refusals).toEqual(Array(9).fill('Tea is out of stock.'));
    expect(await itemOf(id)).toMatchObject({ qty: 0, isAvailable: false, isLow: true });
  });

  it('takes every line or none, and adds up lines of one product', async () => {
    const [plenty, scarce] = [await stocked({ qty: 10 }), await stocked({ qty: 3 })];
    await expect(stock.reserve([line(plenty, 1), line(scarce, 2), line(scarce, 2)], why)).rejects.toThrow(
      InsufficientStock,
    );
    await Promise.all([
      stock.reserve([line(plenty, 1), line(scarce, 1)], why),
      stock.reserve([line(scarce, 1), line(plenty, 1)], why),
    ]);
    expect([(await itemOf(plenty)).qty, (await itemOf(scarce)).qty]).toEqual([8, 1]);
  });

  it('explains every figure in a ledger that cannot be changed', async () => {
    const id = await stocked({ qty: 0.3, isQtyDecimal: true });
    await stock.reserve([line(id, 0.1)], why);
    await stock.save([{ productId: id, qty: 5.3, qtyWhenRead: 0.3 }], { reason: 'counted' });
    await stock.release([line(id, 0.1)], { reason: 'order_canceled' });
    expect((await stock.ledger(id)).map(({ reason, delta, qtyAfter }) => [reason, delta, qtyAfter])).toEqual([
      ['order_canceled', 0.1, 5.3],
      ['counted', 5, 5.2],
      ['order_placed', -0.1, 0.2],
      ['product_saved', 0.3, 0.3],
    ]);
    await expect(shop.run(() => execute(sql`DELETE FROM inventory_ledger`))).rejects.toThrow('append-only');
  });

  it('honours the threshold, backorders, the switch and unmanaged stock', async () => {
    const id = await stocked({ qty: 5, minQty: 3 });
    await expect(stock.reserve([line(id, 3)], why)).rejects.toThrow('only 2 left');
    await stock.save([{ productId: id, backorders: 2 }], why);
    expect(backorderedQty(await itemOf(id), 7)).toBe(2);
    await stock.reserve([line(id, 7)], why);
    await stock.save([{ productId: id, isInStock: false }], why);
    await expect(stock.reserve([line(id, 1)], why)).rejects.toThrow('out of stock');
    await stock.save([{ productId: id, manageStock: false }], why);
    await stock.reserve([line(id, 1)], why);
    expect((await itemOf(id)).qty).toBe(-2);
  });

  it('says which quantity rule a cart line breaks', async () => {
    const item = await itemOf(await stocked({ minSaleQty: 4, maxSaleQty: 12, qtyIncrements: 2 }));
    const problems = await shop.run(() =>
      [0, 4.5, 2, 14, 5, 6].map((qty) => quantityProblem(item, { qty, name: 'Tea' })?.message),
    );
    expect(problems).toEqual([
      'Enter a quantity greater than 0.',
      'Tea is sold in whole numbers only.',
      'The fewest you may buy of Tea is 4.',
      'The most you may buy of Tea is 12.',
      'Tea is sold in multiples of 2.',
      undefined,
    ]);
  });
});
