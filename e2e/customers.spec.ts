import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { signIn } from '#testing/admin';
import { DESKTOP, expect, PHONE, test } from '#testing/playwright';
import { expectAccessible } from './support/accessibility';
import { button, combobox, saveForm, textbox } from './support/catalogAdmin';
import { checkOut, fillAddress, placeOrder } from './support/checkout';
import { mailedLink } from './support/mail';
import { checkBothWidths } from './support/widths';

const PASSWORD = 'a long way from 1234';
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });

async function createAccount(page: Page, addresses: object[] = []) {
  const email = `${crypto.randomUUID()}@example.com`;
  const customer = { email, firstname: 'Ada', lastname: 'Byron', addresses };
  await expect(
    await page.request.post('/rest/V1/customers', { data: { customer, password: PASSWORD } }),
  ).toBeOK();
  return email;
}

async function submitLogin(page: Page, email: string) {
  await page.locator('#login-form').getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Sign in').click();
}

async function addTee(page: Page) {
  await page.goto('/heavyweight-tee.html?color=Navy&size=L', { waitUntil: 'networkidle' });
  await button(page, 'Add to cart').click();
  await expect(page.getByRole('dialog', { name: 'Your cart' })).toContainText('Color: Navy');
}

test('a shopper keeps what they typed, signs in from the checkout and orders again', async ({ page }) => {
  await page.setViewportSize(PHONE);
  const home = {
    firstname: 'Ada',
    lastname: 'Byron',
    street: ['12 Elm Street'],
    city: 'Dallas',
    postcode: '75201',
  };
  const email = await createAccount(page, [{ ...home, country_id: 'US', region: { region_code: 'TX' } }]);
  await addTee(page);
  await page.goto('/checkout');
  await fillAddress(page);
  await link(page, 'Return to cart').click();
  await page.getByRole('spinbutton').first().fill('2');
  await Promise.all([page.waitForResponse(/updatePost/), page.keyboard.press('Enter')]);
  await page.goto('/checkout');
  await expect(textbox(page, 'Address')).toHaveValue('100 Congress Ave');

  await link(page, 'Sign in').click();
  await checkBothWidths(page, page.getByLabel('Password'), button(page, 'Sign in'));
  await submitLogin(page, email);
  await expect(textbox(page, 'Address')).toHaveValue('100 Congress Ave');
  await button(page, 'Continue to payment').click();
  await page.getByLabel('Same as shipping address').uncheck();
  await expect(page.getByRole('radio', { name: /12 Elm Street/ })).toBeChecked();
  const number = await placeOrder(page);

  await link(page, 'View order').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`Order ${number}`);
  await expect(page.locator('dl')).toContainText(
    /Shipping address.*100 Congress Ave.*Billing address.*12 Elm Street/s,
  );
  await expectAccessible(page);
  await checkBothWidths(page, button(page, 'Order again'));
  await button(page, 'Order again').click();
  await expect(page.locator('.showcart .counter')).toHaveText('2');
  await link(page, 'My account').click();
  await checkBothWidths(page, link(page, 'Address book'));
  await link(page, 'Address book').click();
  await expect(page.locator('main address')).toContainText(['Dallas', 'Austin']);
});

test('a shopper registers and saves an address, and the merchant edits it', async ({ page }) => {
  const name = `Byron${Date.now()}`;
  await page.setViewportSize(DESKTOP);
  await page.goto('/');
  await link(page, 'Create an account').click();
  const form = page.getByRole('main');
  await form.getByLabel('First name').fill('Ada');
  await form.getByLabel('Last name').fill(name);
  await form.locator('#email').fill(`${name}@example.com`);
  for (const field of await form.locator('[type=password]').all()) await field.fill(PASSWORD);
  await checkBothWidths(page, button(page, 'Create an account'));
  await button(page, 'Create an account').click();
  await checkBothWidths(page, link(page, 'Add an address'));
  await link(page, 'Add an address').click();
  await combobox(page, 'Country').selectOption({ label: 'Netherlands' });
  await expect(combobox(page, 'State / Province')).toBeHidden();
  await combobox(page, 'Country').selectOption({ label: 'Canada' });
  await combobox(page, 'State / Province').selectOption({ label: 'Ontario' });
  await checkBothWidths(page, textbox(page, 'Address'), textbox(page, 'Postal code'));
  await textbox(page, 'Address').fill('1 King Street');
  await textbox(page, 'City').fill('Toronto');
  await textbox(page, 'Postal code').fill('M5H 1A1');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(page.locator('main address')).toContainText('Toronto, Ontario M5H 1A1');

  await signIn(page);
  await page.goto(`/admin/customer/index/index?search=${name}`);
  await page.getByRole('cell', { name: `Ada ${name}` }).waitFor();
  await page.getByRole('link', { name: /^Edit/ }).click();
  await page.getByRole('tab', { name: 'Addresses' }).click();
  await checkBothWidths(page, textbox(page, 'State / Province'), page.locator('#save'));
  await textbox(page, 'State / Province').fill('QC');
  await saveForm(page);
  await page.goto('/customer/address');
  await expect(page.locator('main address')).toContainText('Toronto, Quebec');
});

test('a guest who has ordered takes an account, resets its password, and deletes it', async ({ page }) => {
  const email = `${crypto.randomUUID()}@example.com`;
  const choosePassword = async (password: string) => {
    await checkBothWidths(page, page.getByLabel('Repeat the password'));
    await page.locator('[name=password]').fill(password);
    await page.getByLabel('Repeat the password').fill(password);
    await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
  };
  await page.setViewportSize(PHONE);
  await addTee(page);
  const number = await checkOut(page, { email });
  await page.locator('a[href*=delegateCreate]').click();
  await choosePassword('soon to be forgotten');
  await expect(page.getByRole('main')).toContainText(number);

  await button(page, 'Sign out').click();
  await link(page, 'Forgot your password?').click();
  await page.getByRole('main').getByLabel('Email').fill(email);
  await checkBothWidths(page, button(page, 'Send the link'));
  await button(page, 'Send the link').click();
  await expect(page.getByText('is on its way')).toBeVisible();
  await signIn(page);
  await page.goto(await mailedLink(page, email, 'Choose a new password', 'Choose a new password'));
  await choosePassword(PASSWORD);

  await link(page, 'Your data').click();
  const download = page.waitForEvent('download');
  await page.getByRole('main').getByText('Download', { exact: true }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(number);
  await page.getByLabel('Current password').fill(PASSWORD);
  await checkBothWidths(page, button(page, 'Delete my account'));
  await button(page, 'Delete my account').click();
  await expect(page.getByText('Your account has been deleted.')).toBeVisible();
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false, viewport: DESKTOP });

  test("a customer signs in, gets another country's regions and signs out", async ({ page }) => {
    const email = await createAccount(page);
    await page.goto('/customer/address/new');
    await submitLogin(page, email);
    await combobox(page, 'Country').selectOption({ label: 'Canada' });
    await button(page, 'Update the form for this country').click();
    await expect(combobox(page, 'State / Province')).toContainText('Ontario');
    await button(page, 'Sign out').click();
    await expect(page.getByText('You have signed out.')).toBeVisible();
  });
});
