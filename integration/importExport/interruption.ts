import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { settings } from '#framework/context';
import { connectionPool, query, sql, transaction } from '#framework/db';
import { Products } from '#modules/Catalog/Api/Products';
import { packageDirectory } from '#testing/database';
import type { TestShop } from '#testing/shop';
import { writeRows } from './files';
import { simple } from './sampleShop';

/** The shop has the sample products. */
export function testInterruption(target: TestShop) {
  test('a killed import leaves whole products, a whole listing, and can be run again', async () => {
    const cells = { qty: 5, categories: 'Default Category/Killed' };
    const rows = [
      ...Array.from({ length: 502 }, (_, index) => simple(`K-${index}`, cells)),
      { sku: 'CALL', name: 'Changed', qty: 9 },
    ];
    const file = await writeRows(target, 'killed.csv', rows);
    const { databaseUrl, dataDirectory } = await target.run(settings);
    const counts = () =>
      target.run(() =>
        query(sql`
      SELECT count(*) AS products, count(*) FILTER (WHERE
        EXISTS (SELECT FROM inventory_ledger WHERE product_id = product.id AND qty_after = 5)
        AND EXISTS (SELECT FROM catalog_category_product WHERE product_id = product.id)
        AND EXISTS (SELECT FROM url_rewrite WHERE entity_type = 'catalog_product' AND entity_id = product.id)) AS whole
      FROM catalog_product product WHERE sku LIKE 'K-%'`),
      );

    // The second batch has written its products when it comes to wait for the stock table.
    await target.run(() =>
      transaction(async () => {
        await query(
          sql`SELECT FROM inventory_stock_item WHERE product_id = (SELECT id FROM catalog_product WHERE sku = 'CALL') FOR UPDATE`,
        );
        const env = { ...process.env, DATABASE_URL: databaseUrl, CERISE_DATA_DIR: dataDirectory };
        const child = spawn(
          process.execPath,
          [join(packageDirectory, 'bin/cerise'), 'import', 'products', file],
          { env },
        );
        const exited = once(child, 'exit');
        const waiting =
          "SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'";
        try {
          await expect
            .poll(async () => (await connectionPool().query(waiting)).rowCount, { timeout: 100_000 })
            .toBe(1);
        } finally {
          child.kill('SIGKILL');
          await exited;
        }
      }),
    );
    expect(await counts()).toEqual([{ products: 500, whole: 500 }]);
    expect((await target.service(Products).get('CALL')).name).toBe('Call');
    expect(await target.visitor().html('/killed.html')).toMatch(/\b500 (products|items)/i);

    expect((await target.command('import', ['products', file])).output).toContain('2 created, 501 updated');
    expect(await counts()).toEqual([{ products: 502, whole: 502 }]);
  }, 180_000);
}
