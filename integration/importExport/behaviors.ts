import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Products } from '#modules/Catalog/Api/Products';
import { writeImportFile } from '#modules/CatalogImportExport/Test/fixtures';
import { jpeg } from '#modules/Media/Test/fixtures';
import type { TestShop } from '#testing/shop';
import { exported, folderOf, imported, importRows } from './files';
import { everything, KINDS, simple } from './sampleShop';

export function testBehaviors(shop: TestShop) {
  const products = shop.service(Products);

  test('importing an export again changes nothing, and neither does a dry run', async () => {
    const before = await everything(shop);
    for (const kind of KINDS) {
      await imported(shop, kind, before[kind] ?? '');
      if (kind !== 'stock') {
        await imported(shop, kind, before[kind] ?? '', {
          behavior: kind === 'table-rates' ? 'replace' : 'delete',
          dryRun: true,
        });
      }
    }
    await imported(shop, 'products', before.products ?? '', { behavior: 'replace' });
    expect(await everything(shop)).toEqual(before);
  }, 120_000);

  test('a dry run foresees what the import does, across batches, and stores nothing', async () => {
    await writeImportFile(shop, 'green.jpg', await jpeg('green', 40, 50));
    await writeImportFile(shop, 'other.pdf', 'Another book');
    const rows = [
      simple('EARLY', { url_key: 'taken', base_image: 'green.jpg', categories: 'Default Category/Dry' }),
      simple('EBOOK', { downloadable_links: 'title=PDF,file=other.pdf' }),
      ...Array.from({ length: 498 }, (_, index) => simple(`FILLER-${index}`)),
      simple('RIVAL', { url_key: 'taken' }),
      { sku: 'GROUP', name: 'Group', associated_skus: 'EARLY', categories: 'Default Category/Dry' },
    ];
    const images = await folderOf(shop);
    const stored = () => readdirSync(join(images, '../media'), { recursive: true }).sort();
    const [before, filesBefore] = [await everything(shop), stored()];

    const dry = await importRows(shop, 'products', rows, { dryRun: true, images });
    expect([await everything(shop), stored()]).toEqual([before, filesBefore]);
    for (const output of [dry, await importRows(shop, 'products', rows, { images })]) {
      expect(output).toMatch(/Line 502, column url_key \(RIVAL\): .*EARLY/);
      expect(output).toContain('Categories (1 created)');
      expect(output).toContain('501 created, 0 updated, 1 row refused.');
    }
  }, 120_000);

  test('replace keeps the id and drops the rest, and delete names what it cannot find', async () => {
    const { id } = await products.get('EARLY');
    await imported(shop, 'products', [simple('EARLY')], { behavior: 'replace' });
    expect(await products.get('EARLY')).toMatchObject({ id, gallery: [], categories: [] });
    const output = await importRows(shop, 'products', 'sku\nearly\nNOBODY\n', { behavior: 'delete' });
    expect(output).toMatch(/Line 3, column sku \(NOBODY\).*\n1 deleted, 1 row refused/);
    await expect(products.get('EARLY')).rejects.toThrow('no product');

    await imported(shop, 'advanced-prices', 'sku,tier_price_qty,tier_price\nCALL,9,40\n', {
      behavior: 'replace',
    });
    expect((await products.get('CALL')).tierPrices).toMatchObject([{ qty: 9, value: '40' }]);
    const address =
      '_email,firstname,lastname,street,city,postcode,country_id\nann@example.com,A,L,Vej 1,Aarhus,8000,DK\n';
    await imported(shop, 'addresses', address, { behavior: 'replace' });
    expect((await exported(shop, 'addresses')).text).not.toContain('Boston');
    await expect(importRows(shop, 'stock', 'sku,qty\nCALL,1', { behavior: 'delete' })).rejects.toThrow(
      'cannot delete',
    );
  });
}
