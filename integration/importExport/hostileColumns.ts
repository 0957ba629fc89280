import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import type { TestShop } from '#testing/shop';
import { HOSTILE_FILES } from '../support/hostileFiles';
import { hostile } from '../support/hostileText';
import { exported, importRows } from './files';
import { KINDS, simple } from './sampleShop';

const PERSON = { firstname: 'A', lastname: 'B' };
const GOOD_ROWS: Record<string, Record<string, string | number>> = {
  products: simple('PLAIN'),
  'advanced-prices': { sku: 'CALL', tier_price_qty: 2, tier_price: 9 },
  stock: { sku: 'CALL', qty: 1 },
  customers: { email: 'plain@example.com', ...PERSON },
  addresses: {
    _email: 'bo@example.com',
    ...PERSON,
    street: '1',
    city: 'X',
    postcode: '8000',
    country_id: 'DK',
  },
  'tax-rates': { code: 'Plain', country: 'US', rate: 1 },
  'table-rates': { country: 'US', weight_and_above: 1, shipping_price: 1 },
  'url-rewrites': { request_path: 'plain', target_path: 'call.html' },
};

/** An option, a text attribute and a store view's title, which the hostile files fill under other names. */
const OF_THIS_SHOP = ['size', 'supplier', 'fr'];
/** Their text is not kept: one is a yes or no, and the other is cut down to letters and digits. */
const CONVERTED = ['confirmation', 'url_key'];

/** The columns whose text e2e/hostileText.spec.ts follows through the shop. */
function textColumns(kind: string): string[] {
  const rows: object[] = HOSTILE_FILES[kind] ?? [];
  return rows.flatMap(Object.entries).flatMap(([column, cell]) => (/<x-y>/.test(cell) ? [column] : []));
}

export function testHostileColumns(shop: TestShop) {
  test.each(KINDS)('each column of %s holds text, or refuses hostile text by its name', async (kind) => {
    const [header] = parse((await exported(shop, kind)).text, { bom: true, to: 1 });
    const columns = header.map((name) => name.toLowerCase().match(/\w+/g).join('_'));
    const accepted = [...textColumns(kind), ...OF_THIS_SHOP, ...CONVERTED];
    for (const column of columns.filter((name) => !accepted.includes(name))) {
      const row = { ...GOOD_ROWS[kind], [column]: hostile(column) };
      const output = await importRows(shop, kind, [row], {
        dryRun: true,
        images: shop.application.settings.dataDirectory,
      });
      expect.soft(output, column).toContain(`Line 2, column ${column}`);
    }
  });
}
