import { signIn } from '#testing/admin';
import { expect, PHONE, test } from '#testing/playwright';
import { expectNoSeriousViolation } from './support/accessibility';
import { button, combobox, saveForm, textbox } from './support/catalogAdmin';
import { checkBothWidths } from './support/widths';

const TEE = '/heavyweight-tee.html';
const TOP = '/harbour-breton-top.html';

test('a shopper writes a review, and it shows with a reply once the merchant approves it', async ({
  page,
}) => {
  await page.goto(TOP);
  await page.getByRole('link', { name: 'Write a review' }).click();
  await page.getByRole('radio', { name: '4 stars' }).check();
  await textbox(page, 'Your review').fill('Written by a test.');
  await textbox(page, 'Your name').fill('Test');
  await expectNoSeriousViolation(page, 'main');
  await checkBothWidths(page, button(page, 'Send review'));
  await button(page, 'Send review').click();
  await page.getByRole('link', { name: 'Back to the product' }).click();
  await expect(page.locator('#reviews')).toContainText('Nobody has reviewed');

  await signIn(page);
  await page.goto('/admin/review/product/index');
  await page
    .getByRole('row', { name: /Written by a test/ })
    .getByRole('link', { name: 'Edit' })
    .click();
  await combobox(page, 'Status').selectOption({ label: 'Approved' });
  await textbox(page, 'Your reply').fill('Thank you.');
  await checkBothWidths(page, combobox(page, 'Status'), page.locator('#save'));
  await saveForm(page);

  await page.setViewportSize(PHONE);
  await page.goto(TOP);
  await page.getByRole('link', { name: /Rated 4 out of 5/ }).click();
  await expect(page.locator('.review-item')).toContainText(/Written by a test\..*Thank you\./s);
  await checkBothWidths(page, page.getByRole('link', { name: 'Write a review' }));
  await expectNoSeriousViolation(page, 'main');
});

test('a shopper compares, finds what they viewed, and saves a variant for later', async ({ page }) => {
  await page.setViewportSize(PHONE);
  for (const path of [TOP, TEE]) {
    await page.goto(path, { waitUntil: 'networkidle' });
    await checkBothWidths(page, button(page, 'Compare'), button(page, 'Add to wish list'));
    await button(page, 'Compare').click();
    await page.waitForURL('**/compare');
  }
  await expect(page.locator('.table-comparison .product-item-link')).toHaveText([
    'Harbour Breton Top',
    'Heavyweight Tee',
  ]);
  await expectNoSeriousViolation(page, 'main');
  const tee = page.getByRole('link', { name: 'Heavyweight Tee', exact: true });
  await checkBothWidths(page, tee);

  await tee.click();
  await page.locator('.copyright').scrollIntoViewIfNeeded();
  await expect(page.locator('.recently-viewed .product-item-link')).toHaveText(['Harbour Breton Top']);
  await checkBothWidths(page, page.locator('.recently-viewed .product-item-link'));

  const customer = { email: `${crypto.randomUUID()}@example.com`, firstname: 'Ada', lastname: 'Byron' };
  const password = 'a long way from 1234';
  await expect(await page.request.post('/rest/V1/customers', { data: { customer, password } })).toBeOK();
  await page.getByRole('radio', { name: 'Navy' }).check();
  await page.getByRole('radio', { name: 'L', exact: true }).check();
  await button(page, 'Add to wish list').click();
  await page.locator('#login-form').getByLabel('Email').fill(customer.email);
  await page.getByLabel('Password').fill(password);
  await button(page, 'Sign in').click();
  await expect(page.locator('.wishlist-item')).toContainText('Color: Navy');
  await expectNoSeriousViolation(page, 'main');
  await checkBothWidths(page, button(page, 'Move to cart'));
  await button(page, 'Move to cart').click();
  await expect(page.locator('.showcart .counter')).toHaveText('1');
});
