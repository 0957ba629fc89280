import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'csv-stringify/sync';
import { jpeg } from '#modules/Media/Test/fixtures';
import { expect } from '#testing/playwright';
import { HOSTILE_FILES } from '../../integration/support/hostileFiles';
import { hostile } from '../../integration/support/hostileText';
import { expectPlainCsv } from './expectPlain';
import type { Visit } from './visit';

/** Gives the import's id, once it is over. */
async function upload({ page, shop, formKey }: Visit, kind: string, rows: object[]) {
  const csv = stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))] });
  const file = { name: `${kind}.csv`, mimeType: 'text/csv', buffer: Buffer.from(csv) };
  const started = await page.request.post(`${shop.url}/admin/transfer/import/start`, {
    multipart: { kind, file, form_key: formKey },
    maxRedirects: 0,
  });
  const [, id] = /view\/id\/(\d+)/.exec(started.headers()['location'] ?? '') ?? [];
  const progress = async () =>
    (await page.request.get(`${shop.url}/admin/transfer/import/progress/id/${id}`)).json();
  await expect.poll(progress, { intervals: [50] }).toMatchObject({ isOver: true });
  return id;
}

export async function importFiles(visit: Visit) {
  const { shop, see, download, adminRest } = visit;
  const folder = join(shop.dataDirectory, 'import/images');
  mkdirSync(folder, { recursive: true });
  for (const color of ['red', 'blue']) writeFileSync(join(folder, `${color}.jpg`), await jpeg(color, 40, 50));

  for (const [kind, rows] of Object.entries(HOSTILE_FILES)) await upload(visit, kind, rows);
  expect(await shop.sql('SELECT * FROM import_refusal')).toEqual([]);
  await see('/admin/transfer/import/view/id/1', ['set', 'category', 'color']);

  const id = await upload(visit, 'advanced-prices', [
    { sku: hostile('sku'), tier_price_qty: 2, tier_price: hostile('price') },
  ]);
  await see(`/admin/transfer/import/view/id/${id}`, ['sku', 'price']);
  expectPlainCsv(await download(`/admin/transfer/import/errors/id/${id}`), ['sku', 'price']);

  const rule = { code: 'VAT', customer_tax_class_ids: [3], product_tax_class_ids: [2], tax_rate_ids: [1] };
  await adminRest('POST', 'taxRules', { rule });
}
