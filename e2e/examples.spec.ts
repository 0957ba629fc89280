import type { Page } from '@playwright/test';
import { signIn } from '#testing/admin';
import { buildWithAllModules } from '#testing/modules';
import { expect, PHONE, test as base } from '#testing/playwright';
import { ADMIN, startShop, type RunningShop } from '#testing/server';
import { startNameService } from '../extensions/Example/ShortName/Test/nameService';
import { expectNoSeriousViolation } from './support/accessibility';
import { button, textbox } from './support/catalogAdmin';
import { fillAddress, placeOrder, SHOPPER } from './support/checkout';

const PASSWORD = 'a long way from 1234';
const NOTE = 'Ring <b>twice</b> ${ 1 + 1 }';

const test = base.extend<object, { shop: RunningShop }>({
  shop: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const names = await startNameService();
      const variables = { EXAMPLE_SHORT_NAME_URL: names.url };
      const shop = await startShop({ demo: true, variables, projectDirectory: await buildWithAllModules() });
      await shop.cerise('config:set', 'design/theme/theme_id', 'Example/midnight');
      await use(shop);
      await shop.stop();
      names.stop();
    },
    { scope: 'worker', timeout: 300_000 },
  ],
  baseURL: ({ shop }, use) => use(shop.url),
});

// Far from the shop's own zone, which is the one that the countdown must follow.
test.use({ timezoneId: 'Asia/Tokyo' });

const row = (page: Page, text: string) => page.locator('tr.data-row', { hasText: text });

async function restAdmin(shop: RunningShop) {
  const client = shop.visitor();
  const credentials = { username: ADMIN.user, password: ADMIN.password };
  const { body: token } = await client.json('POST', '/rest/V1/integration/admin/token', credentials);
  client.headers['authorization'] = `Bearer ${token}`;
  return client;
}

async function addTee(page: Page) {
  await page.goto('/heavyweight-tee.html?color=Navy&size=L', { waitUntil: 'networkidle' });
  await button(page, 'Add to bag').click();
  await expect(page.getByRole('dialog', { name: 'Your bag' })).toContainText('Color: Navy');
}

async function goToNote(page: Page) {
  await fillAddress(page);
  await button(page, 'Continue').click();
  await expect(page).toHaveTitle('Checkout: Note');
}

test('a guest buys in the example theme, and the note reaches the order, the admin and REST', async ({
  page,
  shop,
}) => {
  await test.step('the theme', async () => {
    await page.goto('/');
    await expect(page.locator('html')).toHaveCSS('background-color', 'rgb(11, 14, 23)');
    await expect(page.getByText('Open all night')).toBeVisible();
    await expectNoSeriousViolation(page);
  });

  await test.step('the product page', async () => {
    await page.clock.setFixedTime('2030-01-15T12:30:00Z');
    await page.goto('/cabin-flannel-shirt.html');
    await expect(page.locator('.product-info-main > :first-child')).toHaveText('New');
    await page.goto('/book/CE-MT01');
    await expect(page).toHaveURL('/heavyweight-tee.html');
    await expect(page.getByRole('timer')).toHaveText('Order within 1 h 30 min for delivery today.');
    await page.getByText('Size guide').click();
    await expect(page.getByRole('cell', { name: '95 to 101 cm' })).toBeVisible();
    await page.getByRole('radio', { name: 'Navy' }).check();
    await page.getByRole('radio', { name: 'M', exact: true }).check();
    await expect(page.getByText('Your choice: Navy, M')).toBeVisible();
    await button(page, 'Add to bag').click();
    await page.getByRole('dialog', { name: 'Your bag' }).getByRole('link', { name: 'Check out' }).click();
  });

  await test.step('the checkout', async () => {
    await expect(page.locator('.opc-sidebar .picture-frame')).toHaveCSS(
      'background-color',
      'rgb(233, 236, 243)',
    );
    await textbox(page, 'Email').fill(SHOPPER.email);
    await page.getByRole('radio', { name: /Express.*\$15\.00/ }).check();
    await goToNote(page);
    await page.reload();
    await expect(page).toHaveTitle('Checkout: Note');
    await expect(page.getByText('How may we contact you')).toBeHidden();
    await page.getByLabel('Note for this order').fill(NOTE);
    await button(page, 'Continue to payment').click();
    await expect(page).toHaveTitle('Checkout: Payment');
    await page.reload();
    await button(page, 'Back').click();
    await expect(page.getByLabel('Note for this order')).toHaveValue(NOTE);
    await button(page, 'Continue to payment').click();
    await button(page, 'Save this payment method with my cart').click();
    await expect(page.getByText('Your payment method has been saved.')).toBeVisible();
  });

  const number = await placeOrder(page);
  const { body } = await (await restAdmin(shop)).json('GET', '/rest/V1/orders?searchCriteria[pageSize]=1000');
  const order = body.items.find(({ increment_id }: any) => number.includes(increment_id));
  expect(order).toMatchObject({ grand_total: 53, extension_attributes: { example_order_note: NOTE } });
  await signIn(page);
  await page.goto(`/admin/sales/order/view/order_id/${order.entity_id}`);
  await expect(page.getByText(NOTE)).toBeVisible();
});

test('on a phone, a customer has the same contact preferences in the account and the checkout', async ({
  page,
}) => {
  await page.setViewportSize(PHONE);
  const customer = { email: `${crypto.randomUUID()}@example.com`, firstname: 'Robert', lastname: 'Byron' };
  await expect(
    await page.request.post('/rest/V1/customers', { data: { customer, password: PASSWORD } }),
  ).toBeOK();
  await page.goto('/preferences/contact');
  await page.locator('#login-form').getByLabel('Email').fill(customer.email);
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Sign in').click();
  await page.getByLabel('By email').check();
  await button(page, 'Save').click();
  await expect(page.getByText('Your preferences have been saved.')).toBeVisible();

  await addTee(page);
  await page.goto('/checkout');
  await goToNote(page);
  await expect(page.getByLabel('By email')).toBeChecked();
  await Promise.all([page.waitForResponse(/contact\/save/), page.getByLabel('By telephone').check()]);
  await expectNoSeriousViolation(page);
  await button(page, 'Continue to payment').click();
  await placeOrder(page);

  await page.goto('/preferences/contact');
  await expect(page.locator('.field.choice:has(:checked)')).toHaveText(['By email', 'By telephone']);
  await page.goto('/customer/account');
  await expect(page.getByRole('main')).toContainText('Bob Byron');
});

test('the articles, the widget, the school and the commands work beside the rest', async ({ page, shop }) => {
  await page.goto('/articles');
  await expect(page.getByRole('heading', { name: 'How to wash wool' })).toBeVisible();

  const admin = await restAdmin(shop);
  const content = String.raw`{{widget type="Example\Greeting\Block\Greeting" occasion="new_year"}}`;
  await admin.json('POST', '/rest/V1/cmsPage', { page: { identifier: 'hello', title: 'Hello', content } });
  await page.goto('/hello');
  await expect(page.getByText('Happy New Year')).toBeVisible();

  const { body: teacherId } = await admin.json('POST', '/rest/V1/example/teachers', { name: 'Mary' });
  const student = { name: 'Ada', extension_attributes: { teacher_ids: [teacherId] } };
  expect((await admin.json('POST', '/rest/V1/example/students', { student })).body).toMatchObject(student);

  const [converted, heartbeat] = await Promise.all([
    shop.cerise('example:convert', '3', 'lb'),
    shop.cerise('example:heartbeat'),
  ]);
  expect(converted.stdout).toContain('1.361 kg');
  expect(heartbeat.stdout).toContain('start: 1 in all');
});

test('the playground starts its components, and its mixins apply but for the one that is off', async ({
  page,
}) => {
  await page.goto('/playground');
  await expect(page.getByText('Hello from')).toHaveText([
    'Hello from data-mage-init',
    'Hello from x-magento-init',
    'Hello from require',
  ]);
  await button(page, 'Add 5').dblclick();
  await expect(page.locator('output')).toHaveText('10');

  await expect(page.getByText('In requirejs-config.js.')).toBeHidden();
  await button(page, 'Open all').click();
  await expect(page.locator('[data-role=content]:visible', { hasText: /module|requirejs/ })).toHaveCount(2);

  await expect(page.getByText('This one asks')).not.toHaveAttribute('hidden');
  await button(page, 'Open the modal').click();
  page.once('dialog', (question) => question.dismiss());
  await button(page, 'OK').click();
  await expect(page.getByRole('dialog', { name: 'A modal' })).toBeVisible();
  page.once('dialog', (question) => question.accept());
  await button(page, 'OK').click();
  await expect(page.getByRole('dialog', { name: 'A modal' })).toBeHidden();
});

test('a merchant resupplies stock, finds the grids changed, and gives an order a type', async ({ page }) => {
  await signIn(page);

  await test.step('Resupply', async () => {
    await page.goto('/admin/resupply/stock/index?search=CE-MT01-S-Navy');
    const qty = row(page, 'CE-MT01-S-Navy').getByRole('cell', { name: /^\d+$/ });
    const before = Number(await qty.innerText());
    await row(page, 'CE-MT01-S-Navy').getByRole('checkbox').check();
    await button(page, 'Add 10').click();
    await expect(qty).toHaveText(String(before + 10));
    await qty.click();
    await textbox(page, 'Delivered').fill('1.5');
    await button(page, 'Add to stock').click();
    await expect(page.getByText('Enter a whole number').first()).toBeVisible();
    await textbox(page, 'Delivered').fill('7');
    await button(page, 'Add to stock').click();
    await expect(page.getByText('The delivery has been booked.')).toBeVisible();
    await page.goto('/admin/resupply/stock/index?search=CE-MT01-S-Navy');
    await expect(qty).toHaveText(String(before + 17));
  });

  await test.step('the product grid', async () => {
    await page.goto('/admin/catalog/product/index');
    await expect(page.getByRole('columnheader', { name: 'New until' })).toBeVisible();
    await page.locator('summary', { hasText: 'Columns' }).click();
    await expect(page.getByRole('checkbox', { name: 'SKU' })).toBeDisabled();
    await expect(page.getByRole('checkbox', { name: 'Name', exact: true })).toBeEnabled();
  });

  await test.step('OrderType', async () => {
    await page.goto('/admin/sales/order_create/index');
    await page.waitForFunction('window.order?.loadArea');
    await page.getByLabel('Add a product').fill('CE-MT01-S-Navy');
    await page.keyboard.press('Enter');
    await button(page, 'Add to order').click();
    await expect(page.locator('#order-item-list')).toContainText('CE-MT01-S-Navy');
    await expect(page.getByLabel('Add a product')).toBeFocused();
    await page.getByLabel('Email of a guest').fill('caller@example.com');
    await page.getByLabel('First name').focus();
    for (const text of ['Ada', 'Caller', '1 Main St', '', 'Austin', '', 'Texas', '78701']) {
      await page.keyboard.type(text, { delay: 10 });
      await page.keyboard.press('Tab');
    }
    await button(page, 'Place order').click();
    await expect(page.getByText('Choose an order type.').first()).toBeVisible();
    await page.getByRole('combobox', { name: 'Order type' }).selectOption('Telephone');
    await button(page, 'Place order').click();
    await expect(page.getByText('has been placed')).toBeVisible();
    await page.goto('/admin/sales/order/index');
    await expect(row(page, 'Ada Caller')).toContainText('Telephone');
  });
});
