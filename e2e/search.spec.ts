import type { Page } from '@playwright/test';
import { signIn } from '#testing/admin';
import { DESKTOP, expect, PHONE, test } from '#testing/playwright';
import { expectNoSeriousViolation } from './support/accessibility';

const cards = (page: Page) => page.locator('.product-item');
const field = (page: Page) => page.getByLabel('Search the shop');

for (const viewport of [PHONE, DESKTOP]) {
  for (const javaScriptEnabled of [true, false]) {
    test.describe(`at ${viewport.width} px with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
      test.use({ viewport, javaScriptEnabled, contextOptions: { reducedMotion: 'reduce' } });
      const isPhone = viewport === PHONE;

      test('a shopper searches with a typo, filters, and removes the filter', async ({ page }) => {
        await page.goto('/women.html');
        if (isPhone) await page.getByRole('button', { name: 'Open search' }).click();
        await field(page).fill('coton');
        await field(page).press('Enter');
        await expect(page.getByRole('heading', { level: 1 })).toHaveText('Results for “cotton”');
        await page.waitForLoadState('networkidle');
        const before = await cards(page).count();

        if (isPhone) await page.getByRole('button', { name: 'Filter', exact: true }).click();
        const navy = page.getByRole('checkbox', { name: /^Navy/ });
        const count = Number(await navy.locator('..').locator('.count').textContent());
        await navy.check();
        if (javaScriptEnabled) {
          await expect(page).toHaveURL(/color=\d+/);
          await expect(navy).toBeFocused();
          await expectNoSeriousViolation(page, '.block-filter');
          if (isPhone) await page.getByRole('button', { name: /^Show \d+ product/ }).click();
        } else {
          await page.getByRole('button', { name: 'Apply filters' }).click();
        }
        await expect(cards(page)).toHaveCount(count);
        await expect(cards(page).first().locator('.product-item-link')).toHaveAttribute('href', /color=\d+/);

        await page.getByRole('link', { name: /Remove filter.*Navy/ }).click();
        await expect(cards(page)).toHaveCount(before);
        expect(before).toBeGreaterThan(count);
      });
    });
  }
}

test('suggestions load on first focus and work by keyboard', async ({ page }) => {
  await page.goto('/women.html');
  await expect(field(page)).not.toHaveAttribute('role');
  await field(page).fill('heavyweight t');
  const first = page.getByRole('listbox').getByRole('option').first();
  await expect(first).toContainText('Heavyweight Tee');
  await expect(first.locator('img')).toBeVisible();
  await expectNoSeriousViolation(page, '.block-search');

  await page.keyboard.press('Escape');
  await expect(field(page)).toHaveAttribute('aria-expanded', 'false');
  await page.keyboard.press('ArrowDown');
  await expect(first).toBeVisible();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/heavyweight-tee\.html/);
});

test('a merchant sees a search that found nothing, and answers it with a synonym', async ({ page }) => {
  const term = `zq${Date.now()}`;
  const results = `/catalogsearch/result/?q=${term}`;
  for (let visit = 0; visit < 2; visit++) await page.goto(results);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(`No results for “${term}”`);

  await signIn(page);
  await page.goto('/admin/search/miss/index');
  const row = page.getByRole('row', { name: term });
  await expect(row.getByRole('cell', { name: '2', exact: true })).toBeVisible();
  await row.getByText('Add synonyms').click();
  await page.getByRole('textbox', { name: 'Synonyms' }).fill(`${term}, heavyweight`);
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page).not.toHaveURL(/synonyms\/new/);

  await page.goto(results);
  await expect(cards(page).filter({ hasText: 'Heavyweight Tee' })).toBeVisible();
});

test('the demo shop is found by everyday words', async ({ page }) => {
  const expected = {
    sweater: 'Merino Crew Jumper',
    'mens jacket': 'Flight Bomber',
    't-shirt': 'Heavyweight Tee',
  };
  for (const [words, name] of Object.entries(expected)) {
    await page.goto(`/catalogsearch/result/?q=${encodeURIComponent(words)}`);
    await expect(cards(page).filter({ hasText: name })).toBeVisible();
  }
});
