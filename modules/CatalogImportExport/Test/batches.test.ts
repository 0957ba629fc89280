import { expect, test } from 'vitest';
import { execute, query, sql } from '#framework/db';
import { Products } from '#modules/Catalog/Api/Products';
import { configurableOf } from '#modules/ConfigurableProduct/Api/configurable';
import { useShop } from '#testing/shop';
import { importProducts } from './fixtures';

const shop = useShop();
const products = shop.service(Products, { store: 'default' });
const simple = (sku: string, cells = {}) => ({ sku, name: sku, price: 10, ...cells });
const filler = (prefix: string, length: number) =>
  Array.from({ length }, (_, index) => simple(`${prefix}-${index}`));

/** Runs PL/pgSQL when a product is indexed, which is when the next batch begins. */
async function whenIndexed(sku: string, action: string) {
  const trigger = `
    CREATE OR REPLACE FUNCTION interfere() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${action}; RETURN NEW; END $$;
    CREATE OR REPLACE TRIGGER interfere BEFORE INSERT ON catalog_product_index
    FOR EACH ROW WHEN (NEW.sku = '${sku}') EXECUTE FUNCTION interfere()`;
  await shop.run(() => execute(sql([trigger])));
}

const AWAIT_NEXT_BATCH = `
  WHILE NOT EXISTS (SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid))) LOOP
    PERFORM pg_sleep(0.05);
  END LOOP`;

test('a batch that begins before the last has ended gives what it would have given after it', async () => {
  await whenIndexed('FIRST', AWAIT_NEXT_BATCH);
  const { output } = await importProducts(shop, [
    simple('FIRST', { name: 'Twin' }),
    simple('BAD-1', { price: 'abc' }),
    ...filler('A', 498),
    simple('SECOND', { name: 'Twin', related_skus: 'FIRST' }),
    simple('BAD-2', { price: 'abc' }),
  ]);
  expect(output.match(/^Line \d+/gm)).toEqual(['Line 3', 'Line 503']);
  expect(output).toContain('500 created, 0 updated, 2 rows refused');
  const [first, second] = [await products.get('FIRST'), await products.get('SECOND')];
  expect([first.urlPath, second.urlPath]).toEqual(['twin.html', 'twin-second.html']);
  expect(second.links).toMatchObject([{ type: 'related', sku: 'FIRST' }]);
});

test('a parent waits for the batch that has its children', async () => {
  await importProducts(shop, [simple('KNOWN', { color: 'Red' })]);
  await whenIndexed('CHILD', 'PERFORM pg_sleep(0.5)');
  const { output } = await importProducts(shop, [
    ...filler('B', 499),
    simple('CHILD', { color: 'Red' }),
    simple('PARENT', { product_type: 'configurable', configurable_variations: 'sku=CHILD,color=Red' }),
  ]);
  expect(output).toContain('501 created, 0 updated, 0 rows refused');
  expect(configurableOf(await products.get('PARENT')).children).toHaveLength(1);
});

test('a batch that fails ends the import, once the one beside it has ended', async () => {
  await whenIndexed('C-0', `${AWAIT_NEXT_BATCH}; RAISE 'The disk is full'`);
  await expect(importProducts(shop, [...filler('C', 500), simple('C-next')])).rejects.toThrow(
    'The disk is full',
  );
  const kept = await shop.run(() =>
    query(sql`SELECT sku FROM catalog_product JOIN catalog_product_index USING (sku) WHERE sku LIKE 'C-%'`),
  );
  expect(kept).toEqual([{ sku: 'C-next' }]);
});
