import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { fillAddress, goToPayment } from './support/checkout';

test('a merchant builds a coupon with nested conditions, and a shopper uses it in the checkout', async ({
  page,
}) => {
  const code = `TEE-${Date.now()}`;
  await signIn(page);
  await page.goto('/admin/sales_rule/promo_quote/new');
  await page.getByRole('textbox', { name: 'Name' }).fill(`Tee offer ${code}`);
  await page.getByRole('combobox', { name: 'Coupon' }).selectOption({ label: 'Needs a coupon' });
  await page.getByRole('textbox', { name: 'Coupon code' }).fill(code);
  await page.getByLabel('Discount amount').fill('50');

  const carts = page.getByRole('group', { name: 'Which carts' });
  await carts.getByLabel('Add a condition').selectOption({ label: 'The cart holds' });
  const item = carts.getByRole('group', { name: 'The cart holds' });
  await item.getByLabel('Add a condition').selectOption({ label: 'Color' });
  await item.getByRole('group', { name: 'Color' }).getByLabel('Value').selectOption({ label: 'Navy' });
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('Your changes have been saved.')).toBeVisible();
  await expect(carts.getByRole('button', { name: 'Remove Navy' })).toBeVisible();

  await test.step('a batch of codes is listed', async () => {
    await page.getByText('Coupon codes', { exact: true }).click();
    await page.getByLabel('How many').fill('3');
    await page.getByLabel('Prefix').fill('BATCH-');
    await page.getByRole('button', { name: 'Generate codes' }).click();
    await expect(page.getByRole('cell', { name: /^BATCH-/ })).toHaveCount(3);
  });

  await page.goto('/heavyweight-tee.html');
  await page.getByRole('radio', { name: 'M', exact: true }).check();
  await page.getByRole('radio', { name: 'Navy' }).check();
  await expect(page.getByText('MT01-M-Navy')).toBeVisible();
  await page.getByRole('button', { name: 'Add to cart' }).click();
  await page.getByRole('dialog', { name: 'Your cart' }).getByRole('link', { name: 'Check out' }).click();
  await fillAddress(page);
  await goToPayment(page);

  const field = page.getByRole('textbox', { name: 'Coupon code' });
  await field.fill('NOT-A-CODE');
  await field.press('Enter');
  await expect(page.getByText('The coupon code "NOT-A-CODE" is not valid.')).toBeVisible();
  await field.fill(code.toLowerCase());
  await field.press('Enter');
  await expect(page.locator('.grand.totals td')).toHaveText('$24.00');
  await page.getByRole('button', { name: 'Remove coupon' }).click();
  await expect(page.locator('.grand.totals td')).toHaveText('$43.00');
});
