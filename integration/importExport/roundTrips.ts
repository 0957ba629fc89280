import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { readSheet } from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { Products } from '#modules/Catalog/Api/Products';
import type { TestShop } from '#testing/shop';
import { exported, folderOf } from './files';
import { everything, KINDS } from './sampleShop';

const signIn = async (to: TestShop, username: string, password: string) =>
  (await to.visitor().json('POST', '/rest/V1/integration/customer/token', { username, password })).status;

export function testRoundTrips(shop: TestShop, fromCsv: TestShop, fromXlsx: TestShop) {
  test.each([
    ['csv', fromCsv],
    ['xlsx', fromXlsx],
  ])(
    'a %s export that is imported into an empty shop exports the same again',
    async (format, empty) => {
      const images = join(await folderOf(shop), 'exported');
      for (const kind of KINDS) {
        const { path } = await exported(shop, kind, format, { images });
        const { exitCode, output } = await empty.command('import', [kind, path], { images });
        expect(exitCode, output).toBe(0);
        expect(output).not.toContain('is not imported');
      }
      expect(await everything(empty)).toEqual(await everything(shop));

      const copy = await empty.service(Products).get('12345');
      expect(copy.attributes).toMatchObject({
        name: '=HYPERLINK("x")',
        meta_title: "'+1 &amp; more",
        meta_description: '@home _x0041_\n-two lines',
        supplier: 'a|b',
        price: '1.234',
      });
      expect(copy.gallery).toMatchObject([{ label: 'Blue, front', isDisabled: true }, { roles: ['image'] }]);
      expect((await exported(empty, 'products')).text).toContain('"green,white"');
      expect(await signIn(empty, 'ann@example.com', 'old secret')).toBe(200);
      expect(await signIn(empty, 'bo@example.com', 'a new password')).toBe(200);
    },
    120_000,
  );

  test('no exported cell is a formula, and a workbook has numbers as numbers and SKUs as text', async () => {
    const cells = Object.values(await everything(shop)).flatMap((text) => parse(text, { bom: true }).flat());
    expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual(['-3', '-3']);
    const [header = [], first = []] = await readSheet((await exported(shop, 'products', 'xlsx')).path);
    expect(['sku', 'price', 'qty'].map((column) => first[header.indexOf(column)])).toEqual([
      '12345',
      1.234,
      -3,
    ]);
  });
}
