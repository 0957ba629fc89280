import { randomUUID } from 'node:crypto';
import { signIn } from '#testing/admin';
import { expect, PHONE, test } from '#testing/playwright';
import { expectNoSeriousViolation } from './support/accessibility';
import { button } from './support/catalogAdmin';
import { mailedLink } from './support/mail';
import { checkBothWidths } from './support/widths';

test('a shopper without JavaScript writes in, subscribes and leaves, by the links that the admin can read', async ({
  page,
  browser,
  baseURL,
}) => {
  const email = `reader-${randomUUID().slice(0, 8)}@example.com`;
  const context = await browser.newContext({ baseURL, javaScriptEnabled: false, viewport: PHONE });
  const shopper = await context.newPage();
  await shopper.goto('/contact');
  const form = shopper.locator('#contact-form');
  await form.getByLabel('Name').fill('Ann');
  await form.getByLabel('Email').fill(email);
  await form.getByLabel('Message').fill('Do you ship to Oslo?');
  await checkBothWidths(shopper, form.getByRole('button'), button(shopper, 'Subscribe'));
  await form.getByLabel('Email').press('Enter');
  await expect(shopper.getByText(`We will answer you at ${email}`)).toBeVisible();
  await shopper.getByLabel('Join our newsletter').fill(email);
  await shopper.getByLabel('Join our newsletter').press('Enter');
  await expect(shopper.getByRole('heading', { name: 'Check your inbox' })).toBeVisible();

  await signIn(page);
  await shopper.goto(await mailedLink(page, email, 'Confirm your subscription', 'Confirm subscription'));
  await checkBothWidths(shopper, button(shopper, 'Confirm subscription'));
  await shopper.getByRole('button', { name: 'Confirm subscription' }).press('Enter');
  await expect(shopper.getByRole('heading', { name: 'You are subscribed' })).toBeVisible();

  await shopper.goto(await mailedLink(page, email, 'Welcome to our newsletter', 'Unsubscribe'));
  await checkBothWidths(shopper, button(shopper, 'Unsubscribe'));
  await button(shopper, 'Unsubscribe').click();
  await expect(shopper.getByText(`We will send no more newsletters to ${email}.`)).toBeVisible();
  await context.close();
});

test('a merchant filters a report', async ({ page }) => {
  await signIn(page);
  await page.goto('/admin/reports/report_sales/sales');
  await page.getByLabel('From', { exact: true }).fill('2001-01-01');
  await page.getByLabel('To', { exact: true }).fill('2001-12-31');
  await page.getByLabel('Period').selectOption('Month');
  await page.getByRole('button', { name: 'Show report' }).click();
  await expect(page).toHaveURL(/period_type=month/);
  await expect(page.getByRole('heading', { name: 'Nothing in this period' })).toBeVisible();
  await expectNoSeriousViolation(page);
});
