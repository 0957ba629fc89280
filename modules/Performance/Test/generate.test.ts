import { expect, it } from 'vitest';
import { query, sql } from '#framework/db';
import { useShop } from '#testing/shop';
import { generateProduct, searchWord } from '../Model/catalog';

const shop = useShop();

it('gives the same product for the same seed, and a word that a hundred of them share', () => {
  expect(generateProduct(7, 3)).toEqual(generateProduct(7, 3));
  expect(generateProduct(7, 3)).not.toEqual(generateProduct(7, 4));
  const names = Array.from({ length: 2_000 }, (_, position) => generateProduct(position).name.toLowerCase());
  expect(names.filter((name) => name.includes(searchWord(4)))).toHaveLength(100);
});

it('fills an empty shop with products and orders, and refuses one that has orders', async () => {
  await shop.command('perf:generate', [], { products: '3', orders: '20' });
  expect(await shop.visitor().html('/range-1.html')).toContain(generateProduct(2).name);
  const counts = sql`
    SELECT count(DISTINCT increment_id) AS orders, count(*) AS items
    FROM sales_order JOIN sales_order_item ON order_id = sales_order.id`;
  expect(await shop.run(() => query(counts))).toEqual([{ orders: 20, items: 20 }]);
  await expect(shop.command('perf:generate')).rejects.toThrow('This shop has orders');
});
