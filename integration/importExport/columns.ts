import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { bundleOf } from '#modules/Bundle/Api/bundle';
import { Products } from '#modules/Catalog/Api/Products';
import { customOptionsOf } from '#modules/CustomOptions/Api/customOptions';
import { downloadableOf } from '#modules/Downloadable/Api/downloadable';
import { groupedOf } from '#modules/GroupedProduct/Api/grouped';
import type { TestShop } from '#testing/shop';
import { everything } from './sampleShop';

/** `notes` gives what the import of the sample shop printed. */
export function testColumns(shop: TestShop, notes: () => string) {
  const products = shop.service(Products);

  test("Magento's columns for each product type and for options are understood", async () => {
    const kit = await products.get('KIT');
    expect(bundleOf(kit)).toMatchObject({
      priceType: 'fixed',
      options: [
        {
          title: 'Mat',
          storeTitles: { store_2: 'Tapis' },
          selections: [
            { sku: '12345', qty: 2, price: '1.250', isDefault: true, canChangeQty: true },
            { sku: 'A,B', priceType: 'percent' },
          ],
        },
        { title: 'Extras | more', type: 'checkbox', isRequired: false },
      ],
    });
    expect(kit.attributes.special_price).toBeUndefined();
    expect(notes()).toContain('The special price of KIT is left out');
    expect(groupedOf(await products.get('SET')).items).toMatchObject([
      { sku: '12345', qty: 2 },
      { sku: 'A,B', qty: 0 },
    ]);
    expect(downloadableOf(await products.get('BOOK'))).toMatchObject({
      isSoldSeparately: true,
      links: [
        { title: 'PDF', price: '3', maxDownloads: 5, upload: { name: 'book.pdf' } },
        { url: 'https://example.com/a?b=1' },
      ],
      samples: [{ title: 'Chapter' }],
    });
    expect(notes()).toContain('"group_title=" is not imported');
    expect(customOptionsOf(await products.get('12345'))).toMatchObject([
      {
        storeTitles: { store_2: 'Emballage' },
        values: [{ title: 'Paper' }, { price: '-5', priceType: 'percent', sku: 'N' }],
      },
      { type: 'field', price: '1.5', maxCharacters: 20 },
    ]);
  });

  test('the other kinds of file arrive with the right values', async () => {
    const files = await everything(shop);
    const rowsOf = (kind: string) =>
      parse(files[kind] ?? '', { bom: true, from: 2 }).map((cells) => cells.join('/'));
    expect(rowsOf('advanced-prices')).toEqual([
      'CALL/All Websites/ALL GROUPS/5/44.5/Fixed',
      'CALL/fr/General/1/10/Discount',
    ]);
    expect(rowsOf('stock')).toEqual(expect.arrayContaining(['TEE-M/0/0/0///////', 'TEE-S/7/1/0///////']));
    expect(rowsOf('customers')[0]).toContain(
      "base/default//Ann//'-Lee//1//2015-03-01 10:20:30/1990-05-28/Female",
    );
    expect(rowsOf('customers')[1]).toContain('fr/fr//Anne//Roy//1/pending');
    expect(rowsOf('addresses')[0]).toContain(
      "1 Main St\nFlat 2/Boston/Massachusetts/02134/US/'+1 555 0100///0/1",
    );
    expect(rowsOf('tax-rates')).toEqual(
      expect.arrayContaining([
        'Boston/US/MA/02134/6.25/0////',
        'FR/FR/*/*/20/0////TVA',
        'NY/US/NY//8.375/1/10001/10099//',
      ]),
    );
    expect(rowsOf('table-rates')).toEqual(['US/NY/100*/0/5.125', '*/*/*/2.5/20']);
    expect(rowsOf('url-rewrites')).toEqual([
      'fr/blog/https://example.com//302/',
      'default/old call/call.html/301/',
    ]);
  });
}
