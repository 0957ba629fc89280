import type { Page } from '@playwright/test';
import { signIn } from '#testing/admin';
import { expect, PHONE, test } from '#testing/playwright';
import { ADMIN } from '#testing/server';
import { expectAccessible, tabTo } from './support/accessibility';
import { fillAddress, goToPayment, placeOrder, SHOPPER } from './support/checkout';

const button = (page: Page, name: string) => page.getByRole('button', { name });
const textbox = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const grandTotal = (page: Page) => page.locator('.grand.totals td');

/** It costs $38.00, and $5.00 to ship. */
async function addTee(page: Page, { hasScripts = true } = {}) {
  await page.goto('/heavyweight-tee.html');
  await page.getByRole('radio', { name: 'M', exact: true }).check();
  await page.getByRole('radio', { name: 'Navy' }).check();
  if (hasScripts) await expect(page.getByText('MT01-M-Navy')).toBeVisible();
  await button(page, 'Add to cart').click();
  await expect(page.getByText('Color: Navy')).toBeVisible();
}

test('a shopper picks size and colour and checks out, and the merchant finds the order', async ({ page }) => {
  await addTee(page);
  const drawer = page.getByRole('dialog', { name: 'Your cart' });
  await drawer.getByRole('button', { name: 'Increase the quantity' }).click();
  await expect(drawer.locator('.subtotal')).toContainText('$76.00');
  await expect(page.locator('.showcart .counter')).toHaveText('2');
  await drawer.getByRole('link', { name: 'Check out' }).click();

  await test.step('an empty form points at its first field', async () => {
    await expect(grandTotal(page)).toHaveText('$86.00');
    await button(page, 'Continue to payment').click();
    await expect(textbox(page, 'Email')).toBeFocused();
    await expectAccessible(page);
  });

  await test.step('the address outlasts a trip to the cart', async () => {
    await textbox(page, 'Email').fill(SHOPPER.email);
    await fillAddress(page, { company: '${ 1 + 1 }' });
    await page.getByRole('link', { name: 'Return to cart' }).click();
    await page.waitForFunction(() => !document.querySelector('#cart-page[data-mage-init]'));
    await button(page, 'Increase the quantity').click();
    await expect(grandTotal(page)).toHaveText('$114.00');
    await page.getByRole('link', { name: 'Check out' }).click();
    await expect(textbox(page, 'Company (optional)')).toHaveValue('${ 1 + 1 }');
    await button(page, 'Continue to payment').click();
    await expect(page.getByText('100 Congress Ave, Austin, Texas 78701')).toBeVisible();
  });

  await test.step('a separate billing address outlasts a reload and a lost connection', async () => {
    await page.getByLabel('Same as shipping address').uncheck();
    await fillAddress(page, {
      firstname: 'Joan',
      country: 'Canada',
      region: 'Ontario',
      city: 'Ottawa',
      postcode: 'K1A 0A9',
    });
    await page.reload();
    await page.route('**/payment-information', (route) => route.fulfill({ status: 408 }));
    await button(page, 'Place order').click();
    await expect(page.locator('#checkout-messages')).toContainText('Please try again');
    await page.unroute('**/payment-information');
    await expect(textbox(page, 'City')).toHaveValue('Ottawa');
  });

  const number = await placeOrder(page);
  await expect(page.locator('.showcart .counter')).toBeHidden();

  await signIn(page);
  await page.goto('/admin/sales/order/index');
  await page.getByRole('row', { name: number }).getByRole('link', { name: 'View' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toContainText(number);
  for (const text of ['MT01-M-Navy', '$129.00', 'Austin, Texas 78701', 'Ottawa, Ontario K1A 0A9']) {
    await expect(page.getByRole('main')).toContainText(text);
  }
});

test('on a phone, by keyboard, a shopper is told of a total that changed in another tab', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  await addTee(page);
  await tabTo(page, page.getByRole('link', { name: 'Check out' }));
  await page.keyboard.press('Enter');
  await tabTo(page, textbox(page, 'Email'));
  // Email, country, names, company, street, apartment, city, state and postal code.
  for (const text of [SHOPPER.email, '', 'Jane', 'Doe', '', SHOPPER.street, '', 'Austin', 'Texas', '78701']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await tabTo(page, button(page, 'Place order'));
  await expectAccessible(page);

  await addTee(await page.context().newPage());
  await page.keyboard.press('Enter');
  await expect(page.locator('#checkout-messages')).toContainText('Your total has changed to $86.00');
  await expect(button(page, 'Order summary')).toContainText('$86.00');
  await tabTo(page, button(page, 'Place order'));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Thank you, Jane' })).toBeVisible();
});

test('a total that depends on the payment method is shown after one refusal, and can be ordered', async ({
  page,
}) => {
  const credentials = { username: ADMIN.user, password: ADMIN.password };
  const token = await (
    await page.request.post('/rest/V1/integration/admin/token', { data: credentials })
  ).json();
  // The postal code keeps the rule away from other tests' carts.
  const postcode = '73344';
  const conditions = Object.entries({ payment_method: 'checkmo', postcode }).map(
    ([attribute_name, value]) => ({ condition_type: 'cart', attribute_name, operator: '==', value }),
  );
  const rule = {
    name: 'Half off by check',
    website_ids: [1],
    customer_group_ids: [0],
    discount_amount: 50,
    condition: { condition_type: 'combine', conditions },
  };
  const headers = { authorization: `Bearer ${token}` };
  await expect(await page.request.post('/rest/V1/salesRules', { headers, data: { rule } })).toBeOK();

  await addTee(page);
  await goToPayment(page, { postcode });
  await button(page, 'Place order').click();
  await expect(page.locator('#checkout-messages')).toContainText('Your total has changed to $24.00');
  await expect(grandTotal(page)).toHaveText('$24.00');
  expect(await placeOrder(page)).toMatch(/^\d{9}$/);
});

test("code written for Magento's ids draws a payment method and adds a check", async ({ page }) => {
  await addTee(page);
  await goToPayment(page);
  await page.evaluate(`
    define('Acme_Pay/js/renderer', ['Magento_Checkout/js/view/payment/default', 'Magento_Checkout/js/model/quote'],
      (Component, quote) => Component.extend({
        getTitle: function () { return this._super() + ' from ' + quote.billingAddress().city; }
      }));
    require(['Magento_Checkout/js/model/payment/renderer-list', 'Magento_Checkout/js/model/payment/additional-validators'],
      (renderers, validators) => {
        window.checks = 0;
        validators.registerValidator({ validate: () => ++window.checks > 1 });
        renderers.push({ type: 'checkmo', component: 'Acme_Pay/js/renderer' });
      });`);
  await expect(page.getByRole('radio', { name: 'Check / Money order from Austin' })).toBeChecked();
  await button(page, 'Place order').click();
  expect(await page.evaluate('window.checks')).toBe(1);
  expect(await placeOrder(page)).toMatch(/^\d{9}$/);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the cart changes quantities, estimates shipping and empties', async ({ page }) => {
    await addTee(page, { hasScripts: false });
    await page.getByRole('spinbutton').fill('3');
    await page.keyboard.press('Enter');
    await expect(grandTotal(page)).toHaveText('$114.00');
    await page.getByText('Estimate shipping and tax').click();
    await button(page, 'Get estimate').click();
    await expect(grandTotal(page)).toHaveText('$129.00');
    await button(page, 'Remove').click();
    await expect(page.getByRole('heading', { name: 'Your cart is empty' })).toBeVisible();
  });
});
