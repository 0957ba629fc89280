import { signIn } from '#testing/admin';
import { expect, PHONE, test } from '#testing/playwright';
import { ADMIN, startShop, type RunningShop } from '#testing/server';
import { findViolations } from './support/accessibility';

let shop: RunningShop;
test.beforeAll(async () => {
  shop = await startShop();
});
test.afterAll(() => shop.stop());

test('a merchant adds a store view and a designer, who can change its design and nothing else', async ({
  page,
}) => {
  const menu = page.getByRole('navigation', { name: 'Main menu' });
  const saveButton = page.getByRole('button', { name: 'Save', exact: true });
  const save = async () => {
    await Promise.all([page.waitForEvent('load'), saveButton.click()]);
    await expect(page.locator('.message-success')).toBeVisible();
    await expect(page.locator('.form-section').first()).toBeVisible();
  };
  const expectAccessible = async () => expect(await findViolations(page)).toEqual([]);
  await signIn(page, shop.url);

  await test.step('a store view', async () => {
    await menu.getByText('Stores', { exact: true }).click();
    await menu.getByRole('link', { name: 'All stores' }).click();
    await page.locator('#add_store').click();
    await page.getByLabel('Name').fill('French');
    await page.getByLabel('Code').fill('fr');
    await page.getByLabel('Base URL').fill(`${shop.url}/fr/`);
    await save();
  });

  await test.step('a role, reached by keyboard, and its user', async () => {
    await page.keyboard.press('Control+k');
    await page.keyboard.type('roles');
    await expect(page.getByRole('option', { name: /^Roles/ })).toBeVisible();
    await page.keyboard.press('Enter');
    await page.locator('#add').click();
    await page.getByLabel('Name').fill('Designers');
    await page.getByRole('checkbox', { name: 'Design', exact: true }).check();
    await expect(page.getByRole('checkbox', { name: 'Configuration' })).toBeChecked();
    await page.getByLabel('Your current password').fill(ADMIN.password);
    await save();

    await page.goto(`${shop.url}/admin/admin/user/new`);
    await page.getByLabel('Username').fill('designer');
    await page.getByRole('combobox', { name: 'Role' }).selectOption('Designers');
    for (const field of await page
      .getByLabel(/password/)
      .and(page.locator('input'))
      .all()) {
      await field.fill(ADMIN.password);
    }
    await save();
    await page.getByRole('button', { name: /^Account of/ }).click();
    await page.getByRole('button', { name: 'Sign out' }).click();
    await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
  });

  await test.step('the designer, on a phone, whose session ends in the middle of a change', async () => {
    const designer = { user: 'designer', password: ADMIN.password };
    await page.setViewportSize(PHONE);
    await signIn(page, shop.url, designer);
    await page.getByRole('button', { name: 'Menu' }).click();
    await expect(menu.getByRole('link')).toHaveText(['Configuration']);
    await page.keyboard.press('Escape');

    await page.getByText('Default config').first().click();
    await page.getByRole('link', { name: 'French' }).click();
    const welcome = page.locator('[data-index=design__header__welcome]');
    await welcome.getByLabel('Use default').uncheck();
    await welcome.getByRole('textbox').fill('Bienvenue <b>${1}</b>');
    await expectAccessible();

    await page.context().clearCookies({ name: 'cerise_admin' });
    await saveButton.click();
    await expect(page.getByText('Your session has ended')).toBeVisible();
    await signIn(await page.context().newPage(), shop.url, designer);
    await save();
    await expect(welcome.getByRole('textbox')).toHaveValue('Bienvenue <b>${1}</b>');

    await page.goto(`${shop.url}/admin/admin/user`);
    await expect(page.getByRole('heading', { name: 'Access denied' })).toBeVisible();
  });

  expect(await (await page.request.get(`${shop.url}/fr/`)).text()).toContain('Bienvenue &lt;b&gt;${1}');
  expect(await (await page.request.get(shop.url)).text()).not.toContain('Bienvenue');
});
