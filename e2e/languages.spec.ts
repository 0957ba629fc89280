import type { Page } from '@playwright/test';
import { signIn } from '#testing/admin';
import { expect, PHONE, test } from '#testing/playwright';
import { ADMIN, startShop, type RunningShop } from '#testing/server';
import { expectNoSidewaysScroll } from './support/accessibility';

const CONFIGURATION = '/admin/admin/system_config/edit/section';

let shop: RunningShop;
test.beforeAll(async () => {
  shop = await startShop();
});
test.afterAll(() => shop.stop());

async function addMug(page: Page) {
  const credentials = { username: ADMIN.user, password: ADMIN.password };
  const token = await page.request.post(`${shop.url}/rest/V1/integration/admin/token`, { data: credentials });
  const stock = { stock_item: { qty: 5, is_in_stock: true } };
  const product = {
    sku: 'mug',
    name: 'Becher',
    price: 1234.5,
    attribute_set_id: 4,
    extension_attributes: stock,
  };
  const headers = { authorization: `Bearer ${await token.json()}` };
  await expect(
    await page.request.post(`${shop.url}/rest/V1/products`, { headers, data: { product } }),
  ).toBeOK();
}

test('a shop sells in German, is run in German, and is mirrored for Hebrew', async ({ page }) => {
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const choice = (name: string) => page.getByRole('combobox', { name, exact: true });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const save = async (label = 'Save') => {
    await Promise.all([page.waitForEvent('load'), press(label)]);
    await expect(page.locator('.message-success')).toBeVisible();
  };
  await addMug(page);
  await signIn(page, shop.url);

  await test.step('the merchant moves the shop to Austria', async () => {
    await page.goto(`${shop.url}${CONFIGURATION}/tax`);
    await expect(page.locator('[aria-current=page]')).toHaveText(['Configuration', 'Tax']);
    await choice('Country').selectOption('AT');
    await expect(choice('State / Province')).not.toContainText('California');
    await expect(choice('State / Province')).toHaveValue('0');
    await save();

    await page.goto(`${shop.url}${CONFIGURATION}/general`);
    await choice('Locale').selectOption('de_AT');
    await choice('Default country').selectOption('AT');
    await save();
  });

  await test.step('a shopper orders on a phone', async () => {
    await page.setViewportSize(PHONE);
    await page.goto(`${shop.url}/becher.html`, { waitUntil: 'networkidle' });
    await expect(page.locator('html')).toHaveAttribute('lang', 'de-AT');
    await expect(page.locator('.price').first()).toContainText('1.234,50');
    await press('In den Warenkorb');
    await page
      .getByRole('dialog', { name: 'Ihr Warenkorb' })
      .getByRole('link', { name: 'Zur Kasse' })
      .click();
    await press('Weiter zur Zahlung');
    await expect(page.getByText('Dies ist ein Pflichtfeld.').first()).toBeVisible();
    const address = {
      'E-Mail': 'jana@example.com',
      Vorname: 'Jana',
      Nachname: 'Öz',
      Adresse: 'Ring 1',
      Ort: 'Wien',
      Postleitzahl: '1010',
    };
    for (const [name, value] of Object.entries(address)) await field(name).fill(value);
    await press('Weiter zur Zahlung');
    await expect(page.getByText('Scheck / Zahlungsanweisung')).toBeVisible();
    await expectNoSidewaysScroll(page);
    await press('Zahlungspflichtig bestellen');
    await expect(page.getByRole('heading', { name: 'Vielen Dank, Jana' })).toBeVisible();
  });

  await test.step("the admin has its user's language, and mail the shopper's", async () => {
    await expect(async () => {
      await page.goto(`${shop.url}/admin/email/message/index`);
      await expect(page.getByText('Ihre Bestellung Nr. 000000001')).toBeVisible({ timeout: 3000 });
    }).toPass();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Outgoing mail');

    await shop.sql("update admin_user set locale = 'de_DE'");
    await page.goto(`${shop.url}${CONFIGURATION}/general`);
    await choice('Gebietsschema').selectOption('he_IL');
    await save('Speichern');
    await expectNoSidewaysScroll(page);
  });

  await test.step('right to left', async () => {
    await page.goto(`${shop.url}/becher.html`, { waitUntil: 'networkidle' });
    await expect(page.locator('html')).toHaveAttribute('dir', 'rtl');
    expect((await page.locator('.showcart').boundingBox())?.x).toBeLessThan(PHONE.width / 4);
    await expectNoSidewaysScroll(page);
  });
});
