import type { Page } from '@playwright/test';
import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { createProject, startShop, type RunningShop } from '#testing/server';
import { SECRET_KEY, StripeStandIn, WEBHOOK_SECRET } from '../modules/Stripe/Test/standIn';
import { findViolations } from './support/accessibility';
import { fillAddress, goToPayment, SHOPPER } from './support/checkout';

// More carriers and methods would change every other test's checkout, so these journeys have a shop of their own.
const stripe = new StripeStandIn();
let shop: RunningShop;

const SETTINGS = {
  'carriers/tablerate/active': '1',
  'carriers/instore/active': '1',
  'payment/purchaseorder/active': '1',
  'payment/stripe/active': '1',
};
const FILES = {
  'products.csv': [
    'sku,name,price,qty,product_type,visibility,additional_attributes,configurable_variations',
    'MUG,Mug,12,50,simple,"Catalog, Search",,',
    'CAP-S,Cap S,20,50,simple,Not Visible Individually,size=S,',
    'CAP-M,Cap M,22,50,simple,Not Visible Individually,size=M,',
    'CAP,Cap,20,,configurable,"Catalog, Search",,"sku=CAP-S,size=S|sku=CAP-M,size=M"',
  ].join('\n'),
  'rates.csv': 'country,region,zip,order_subtotal,price\nUS,*,*,0,9\nUS,TX,*,0,3',
};
const button = (page: Page, name: string) => page.getByRole('button', { name });

test.beforeAll(async () => {
  await stripe.start();
  shop = await startShop({ variables: { CERISE_STRIPE_API_URL: stripe.url } });
  for (const setting of Object.entries(SETTINGS)) {
    await shop.sql(
      `INSERT INTO core_config_data (scope, scope_id, path, value) VALUES ('default', 0, $1, $2)`,
      setting,
    );
  }
  const folder = createProject(FILES);
  const results = await Promise.all([
    shop.cerise('import', 'products', `${folder}/products.csv`),
    shop.cerise('import', 'table-rates', `${folder}/rates.csv`),
    shop.cerise('config:set', 'payment/stripe/secret_key', SECRET_KEY),
    shop.cerise('config:set', 'payment/stripe/webhook_secret', WEBHOOK_SECRET),
  ]);
  expect(results.filter(({ exitCode }) => exitCode !== 0)).toEqual([]);
});

test.afterAll(async () => {
  stripe.stop();
  await shop?.stop();
});

async function addMug(page: Page) {
  await page.goto(`${shop.url}/mug.html`);
  await button(page, 'Add to cart').click();
  await expect(page.locator('.showcart .counter')).toHaveText('1');
}

test('a shopper picks among carriers, leaves Stripe, gets the cart back and pays', async ({ page }) => {
  await addMug(page);
  await page.goto(`${shop.url}/checkout`);
  await page.getByRole('textbox', { name: 'Email' }).fill(SHOPPER.email);
  await fillAddress(page);
  await expect(page.getByRole('radio', { name: /Store Pickup/ })).toBeVisible();
  await page.getByRole('radio', { name: /Best Way.*\$3\.00/ }).check();
  await button(page, 'Continue to payment').click();
  await page.getByRole('radio', { name: 'Credit or debit card' }).check();
  await button(page, 'Continue to pay').click();
  await page.getByRole('link', { name: 'Back' }).click();

  await expect(page.getByText('Here is your cart again')).toBeVisible();
  await expect(page.locator('.showcart .counter')).toHaveText('1');
  await page.getByRole('link', { name: 'Check out' }).click();
  await expect(page.getByRole('radio', { name: /Best Way/ })).toBeChecked();
  await button(page, 'Continue to payment').click();
  await page.getByRole('radio', { name: 'Credit or debit card' }).check();
  stripe.fault = 'down';
  await button(page, 'Continue to pay').click();
  await expect(page.getByText('The payment page could not be opened')).toBeVisible();

  stripe.fault = undefined;
  await page.getByRole('link', { name: 'Pay $15.00' }).click();
  await page.getByRole('link', { name: 'Pay', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Thank you, Jane' })).toBeVisible();
  await expect(page.getByText('not been confirmed')).toBeHidden();
  const session = stripe.sessions.at(-1);
  expect(session.payment_intent).toMatchObject({ amount_received: 1500 });
  expect(
    (await fetch(`${shop.url}/stripe/webhook`, stripe.event('checkout.session.completed', session))).status,
  ).toBe(200);
});

test('a purchase order asks for its number, and the order shows it', async ({ page }) => {
  await addMug(page);
  await goToPayment(page);
  await page.getByRole('radio', { name: 'Purchase Order' }).check();
  await button(page, 'Place order').click();
  await expect(page.getByLabel('Purchase order number')).toBeFocused();
  await page.keyboard.type('PO-42');
  await button(page, 'Place order').click();
  await expect(page.getByText('Purchase order number: PO-42')).toBeVisible();
});

test('a merchant takes an order by keyboard, and repeats it', async ({ page }) => {
  const { keyboard } = page;
  const total = page.locator('#order-segments dd').last();
  await signIn(page, shop.url);
  await page.goto(`${shop.url}/admin/sales/order/index`);
  await page.getByText('Create order').click();
  await page.waitForFunction('window.order?.loadArea');

  await page.getByLabel('Add a product').fill('cap-m');
  await keyboard.press('Enter');
  await expect(page.getByRole('combobox', { name: 'Size' })).toBeFocused();
  await keyboard.press('Tab');
  await keyboard.type('2\n');
  await expect(page.locator('#order-item-list')).toContainText('CAP-M');
  await expect(page.getByLabel('Add a product')).toBeFocused();
  await keyboard.press('Tab');
  await keyboard.type('15\n');
  await expect(total).toHaveText('$40.00');

  await test.step('typing runs ahead of the reloads, and nothing is lost', async () => {
    await page.getByLabel('First name').focus();
    for (const text of ['Ada', 'King', '1 Main St', '', 'Austin', '', 'Texas', '78701']) {
      await keyboard.type(text, { delay: 10 });
      await keyboard.press('Tab');
    }
    await page.getByRole('radio', { name: /Best Way.*\$3\.00/ }).check();
    await expect(total).toHaveText('$33.00');
  });

  await expect(page.getByRole('radio', { name: 'Credit or debit card' })).toBeHidden();
  await button(page, 'Place order').click();
  await expect(page.getByLabel('Email of a guest')).toBeFocused();
  expect(await findViolations(page, '#edit_form')).toEqual([]);
  await keyboard.type('ada@example.com');
  await button(page, 'Place order').click();
  for (const text of ['has been placed', 'Ada King', '1 Main St', 'Austin, Texas 78701', '$33.00']) {
    await expect(page.getByRole('main')).toContainText(text);
  }

  await button(page, 'Reorder').click();
  await expect(total).toHaveText('$47.00');
});
