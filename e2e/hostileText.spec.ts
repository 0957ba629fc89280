import { signIn } from '#testing/admin';
import { test } from '#testing/playwright';
import { startShop, type RunningShop } from '#testing/server';
import { importFiles } from './hostileText/imports';
import { fulfil, readAdmin, readExports, readMail } from './hostileText/merchant';
import { orderAsGuest, registerByRest } from './hostileText/rest';
import { browse, buy, fillInForms, sendRefusedForms } from './hostileText/shopper';
import { openVisit } from './hostileText/visit';

const SETTINGS = [
  'payment/purchaseorder/active',
  'tax/cart_display/full_summary',
  'tax/sales_display/full_summary',
  'sales/identity/tax_summary',
];

let shop: RunningShop;

test.beforeAll(async () => {
  shop = await startShop();
  await shop.sql(
    `INSERT INTO core_config_data (scope, scope_id, path, value) SELECT 'default', 0, unnest($1::text[]), '1'`,
    [SETTINGS],
  );
  await shop.sql(
    `UPDATE eav_attribute SET settings = settings || '{"isVisibleOnFront": true}' WHERE code IN ('taxvat', 'dob')`,
  );
  await shop.cerise('cache:clean');
});

test.afterAll(() => shop?.stop());

test('what a shopper or an import wrote stays text on pages, in grids, mail, PDFs and exports', async ({
  page,
}) => {
  test.slow();
  await signIn(page, shop.url);
  const visit = await openVisit(page, shop);
  const writing = [importFiles, browse, sendRefusedForms, orderAsGuest, registerByRest, fillInForms, buy];
  for (const step of [...writing, fulfil, readAdmin, readMail, readExports]) {
    await test.step(step.name, () => step(visit));
  }
});
