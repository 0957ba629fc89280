import { beforeAll, expect, test } from 'vitest';
import { saveConfig } from '#framework/config';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { withModule } from '#testing/withModule';
import { importRates, ratesFor } from './fixtures';

/** Stands in for a cart rule: an item's attributes say what the rule does to it. */
class Rule {
  collect({ lines }: any) {
    for (const charge of lines) {
      const { shipsFree = false, discount = 0 } = charge.line.item.extensionAttributes;
      Object.assign(charge, { shipsFree, discountAmount: charge.discountAmount.plus(discount) });
    }
  }
}
const DI = `<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
  <type name="Cerise\\Quote\\Model\\TotalsCollector"><arguments><argument name="collectors" xsi:type="array">
    <item name="acme" xsi:type="object" sortOrder="340">Acme\\Rule\\Model\\Rule</item>
  </argument></arguments></type></config>`;

const shop = useShop({
  registry: (built) => withModule(built, 'Acme_Rule', { 'etc/di.xml': DI, 'Model/Rule.ts': Rule }),
});
const set = (path: string, value: string) => shop.run(() => saveConfig(`carriers/${path}`, value));
let productId: number;
const units = (qty: string, extensionAttributes = {}) => ({ productId, qty, extensionAttributes });

beforeAll(async () => {
  productId = (await createProduct(shop, { attributes: { weight: '1.5' } })).id;
  for (const code of ['freeshipping', 'tablerate', 'instore']) await set(`${code}/active`, '1');
  await set('freeshipping/free_shipping_subtotal', '50');
  await set('instore/price', '1');
  await importRates(shop, 'country,region,zip,order_subtotal,price\nUS,*,*,0,15\nUS,*,*,50,10');
});

test('free shipping and the table go by the amount after discounts', async () => {
  expect(await ratesFor(shop, [units('5')])).toEqual({
    flatrate: '25',
    freeshipping: '0',
    tablerate: '10',
    instore: '1',
  });
  expect(await ratesFor(shop, [units('5', { discount: 0.01 })])).toEqual({
    flatrate: '25',
    tablerate: '15',
    instore: '1',
  });
});

test('lines that ship free are left out of each price, but open no new destination', async () => {
  const free = units('4', { shipsFree: true });
  expect(await ratesFor(shop, [free, units('1')])).toMatchObject({ flatrate: '5', tablerate: '15' });
  expect(await ratesFor(shop, [free])).toEqual({
    flatrate: '0',
    freeshipping: '0',
    tablerate: '0',
    instore: '0',
  });
  expect(await ratesFor(shop, [free], { countryId: 'FR' })).not.toHaveProperty('tablerate');
});

test('a carrier keeps to its countries, and can say so', async () => {
  await set('instore/sallowspecific', '1');
  await set('instore/specificcountry', 'US,CA');
  expect(await ratesFor(shop, [units('1')], { countryId: 'FR' })).toEqual({ flatrate: '5' });
  await set('instore/showmethod', '1');
  expect((await ratesFor(shop, [units('1')], { countryId: 'FR' })).instore).toContain('not available');
});

test('one bad row leaves the table as it was, and each fault is named', async () => {
  const rows = [
    'US,*,*,0,1',
    'XX,*,*,0,1',
    'US,ZZ,*,0,1',
    'US,*,*,0.0,2',
    'US,*,*,5,-1',
    'US,*,7*1,0,1',
    'US,*,*,,1',
  ];
  const { exitCode, output } = await importRates(
    shop,
    ['country,region,zip,order_subtotal,price', ...rows].join('\n'),
  );
  expect(exitCode).toBe(1);
  expect(output.match(/^Line [^:]+/gm)).toEqual([
    'Line 3, column country',
    'Line 4, column region',
    'Line 5',
    'Line 6, column price',
    'Line 7, column zip',
    'Line 8, column order_subtotal',
  ]);
  await expect(importRates(shop, 'country,city,weight,price\nUS,Austin,0,1')).rejects.toThrow('"city"');
  expect((await ratesFor(shop, [units('1')])).tablerate).toBe('15');
});

test("Magento's file prices by weight, and the narrowest place wins", async () => {
  const header = 'Country;Region/State;Zip/Postal Code;Weight (and above);Shipping Price';
  const rows = [
    '*;*;*;0;30',
    'USA;*;*;0;9',
    'USA;*;*;3;12,50',
    'USA;Texas;*;0;7',
    'USA;*;787*;0;6',
    'USA;TX;78701;0;5',
  ];
  expect((await importRates(shop, [header, ...rows].join('\r\n'))).output).toContain(
    '"Weight vs. Destination"',
  );
  await set('tablerate/condition_name', 'package_weight');

  const price = async (qty: string, place: object) => (await ratesFor(shop, [units(qty)], place)).tablerate;
  const california = { regionCode: 'CA', postcode: '90210' };
  expect([await price('1', california), await price('2', california)]).toEqual(['9', '12.5']);
  expect(await price('1', { countryId: 'FR' })).toBe('30');
  const inTexas = ['75001', '78702', '78701-1234'].map((postcode) => price('2', { postcode }));
  expect(await Promise.all(inTexas)).toEqual(['7', '6', '5']);
});

test('a merchant uploads rates by number of items, and downloads the same file', async () => {
  await set('tablerate/condition_name', 'package_qty');
  await set('tablerate/handling_fee', '0.25');
  const csv =
    'Country,Region/State,Zip/Postal Code,# of Items (and above),Shipping Price\nUS,*,*,1,4\nUS,*,*,3,6\n';
  const body = new FormData();
  body.set('file', new File([csv], 'rates.csv'));
  const upload = { method: 'POST', body };

  const clerk = await signedInAdmin(shop, ['Cerise_Backend::dashboard']);
  expect((await clerk.fetch('/admin/shipping/tablerate/import', upload)).status).toBe(403);
  const admin = await signedInAdmin(shop, ['Cerise_OfflineShipping::tablerate']);
  await admin.fetch('/admin/shipping/tablerate/import', upload);
  expect(await admin.html('/admin/shipping/tablerate/index')).toContain('Imported 2 rate(s).');
  expect((await ratesFor(shop, [units('3')])).tablerate).toBe('6.25');
  const exported = await admin.html('/admin/shipping/tablerate/export/website/1');
  expect(exported.replace(/["\r]/g, '')).toBe(csv);
});
