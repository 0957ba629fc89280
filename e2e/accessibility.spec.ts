import type { Locator } from '@playwright/test';
import { signIn } from '#testing/admin';
import { expect, PHONE, test } from '#testing/playwright';
import { expectAccessible, tabTo } from './support/accessibility';
import { SHOPPER } from './support/checkout';

// The catalog's pages, the checkout's steps and most dialogs are checked in the journeys that reach them.
const PUBLIC_PAGES = [
  '/catalogsearch/result/?q=coat',
  '/catalogsearch/result/?q=zzzzqq',
  '/checkout/cart',
  '/contact',
  '/sales/guest/form',
  '/customer/account/login',
  '/customer/account/create',
];
const ADMIN_PAGES = [
  '/admin/catalog/product/index',
  '/admin/catalog/category/index',
  '/admin/cms/page/new',
  '/admin/sales/order_create/index',
  '/admin/reports/report_sales/sales',
];

test.use({ contextOptions: { reducedMotion: 'reduce' } });

test('a shopper goes from the home page to a placed order by keyboard alone', async ({ page }) => {
  const use = async (target: Locator, key = 'Enter') => {
    await tabTo(page, target);
    await page.keyboard.press(key);
  };
  const link = (name: string) => page.getByRole('link', { name, exact: true }).first();
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const menu = page.getByRole('navigation', { name: 'Main menu' });

  await page.goto('/');
  await use(menu.getByLabel('More in Men'));
  await use(menu.getByRole('link', { name: 'Tops' }));
  await page.waitForURL(/men\/tops/);
  await use(link('Skip to content'));
  await use(link('Heavyweight Tee'));

  await page.waitForURL(/heavyweight-tee/, { waitUntil: 'networkidle' });
  for (const group of ['Color', 'Size']) {
    await use(page.getByRole('group', { name: group }).getByRole('radio').first(), 'ArrowRight');
  }
  await use(button('Add to cart'));
  const drawer = page.getByRole('dialog', { name: 'Your cart' });
  await expect(drawer).toContainText('Heavyweight Tee');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(button('Add to cart')).toBeFocused();

  await page.goto('/checkout/cart');
  await expectAccessible(page);
  await use(page.getByRole('main').getByRole('link', { name: 'Check out' }));
  await tabTo(page, page.getByRole('textbox', { name: 'Email' }));
  // Email, country, names, company, street, apartment, city, state and postal code.
  for (const text of [SHOPPER.email, '', 'Jane', 'Doe', '', SHOPPER.street, '', 'Austin', 'Texas', '78701']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await use(button('Continue to payment'));
  await use(button('Place order'));
  await expect(page.getByRole('heading', { name: 'Thank you, Jane' })).toBeVisible();
  await expectAccessible(page);
});

test.describe('on a phone', () => {
  test.use({ viewport: PHONE });

  test("the storefront's other pages have no serious finding", async ({ page }) => {
    for (const path of PUBLIC_PAGES) {
      expect((await page.goto(path))?.status(), path).toBe(200);
      await expectAccessible(page);
    }
  });

  test("the admin's kinds of page have no serious finding", async ({ page }) => {
    await signIn(page);
    await expectAccessible(page);
    for (const path of ADMIN_PAGES) {
      expect((await page.goto(path, { waitUntil: 'networkidle' }))?.status(), path).toBe(200);
      await expectAccessible(page);
    }
  });
});
