import { TOTP } from 'otpauth';
import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { ADMIN } from '#testing/server';
import { findViolations } from './support/accessibility';

test('a user turns on two-factor sign-in, uses a recovery code, and has it reset', async ({ page }) => {
  const user = { user: `two-factor-${Date.now()}`, password: 'a phrase of its own' };
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const enterPassword = async () => {
    await page.context().clearCookies();
    await page.goto('/admin/');
    await page.getByLabel('Username').fill(user.user);
    await page.getByLabel('Password').fill(user.password);
    await press('Sign in');
  };
  const save = async () => {
    await page.getByLabel('Your current password').fill(ADMIN.password);
    await press('Save');
    await expect(page.getByText('The user has been saved.')).toBeVisible();
  };
  const reset = page.getByLabel('Reset two-factor sign-in');

  await signIn(page);
  await page.goto('/admin/admin/user/new');
  await page.getByLabel('Username').fill(user.user);
  for (const name of ['password', 'passwordConfirmation']) {
    await page.locator(`[name=${name}]`).fill(user.password);
  }
  await page.getByLabel('Role').selectOption({ label: 'Administrators' });
  await expect(reset).toBeHidden();
  await save();
  const [userForm, adminCookies] = [page.url(), await page.context().cookies()];

  await enterPassword();
  await page.getByRole('button', { name: /^Account of/ }).click();
  await page.getByRole('link', { name: 'Two-factor sign-in' }).click();
  const secret = (await page.locator('form code').innerText()).replace(/\s/g, '');
  expect(await findViolations(page, 'form.admin-card')).toEqual([]);
  await page.getByLabel('Code', { exact: true }).fill(new TOTP({ secret }).generate());
  await page.getByLabel('Your current password').fill(user.password);
  await press('Turn on');
  const recoveryCode = await page.locator('form.admin-card li').first().innerText();

  await enterPassword();
  await page.getByLabel('Code').fill(recoveryCode);
  await press('Sign in');
  await expect(page.getByRole('heading', { name: 'Dashboard' })).toBeVisible();

  await page.context().addCookies(adminCookies);
  await page.goto(userForm);
  await reset.check();
  await save();
  await enterPassword();
  await expect(page.getByRole('heading', { name: 'Dashboard' })).toBeVisible();
});
