import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { DESKTOP, expect, PHONE, test } from '#testing/playwright';
import { expectAccessible } from './support/accessibility';

const PRODUCT = '/heavyweight-tee.html';

const cards = (page: Page) => page.locator('.product-item');

async function prices(page: Page) {
  const texts = await cards(page).locator('.price-box > .price').allTextContents();
  return texts.map((text) => Number(text.replace(/[^\d.]/g, '')));
}

async function openSubmenu(page: Page, isPhone: boolean) {
  const menu = page.getByRole('navigation', { name: 'Main menu' });
  if (isPhone) {
    await page.getByRole('button', { name: 'Menu', exact: true }).press('Enter');
  }
  await menu.getByLabel('More in Women').press('Enter');
  return menu;
}

for (const viewport of [PHONE, DESKTOP]) {
  for (const javaScriptEnabled of [true, false]) {
    test.describe(`at ${viewport.width} px with JavaScript ${javaScriptEnabled ? 'on' : 'off'}`, () => {
      test.use({ viewport, javaScriptEnabled, contextOptions: { reducedMotion: 'reduce' } });

      test('a shopper browses, sorts, pages, and adds a variant to the cart', async ({ page }) => {
        await page.goto('/');
        const menu = await openSubmenu(page, viewport === PHONE);
        await menu.getByRole('link', { name: 'Tops' }).click();
        await expect(page.getByRole('heading', { level: 1 })).toHaveText('Tops');

        await page.goto('/women.html?product_list_limit=4', { waitUntil: 'networkidle' });
        await page.getByLabel('Sort by').selectOption({ label: 'Price: high to low' });
        if (!javaScriptEnabled) await page.locator('.toolbar-sorter button').click();
        await page.waitForURL(/price_desc/);
        const firstPage = await prices(page);
        await page.getByRole('link', { name: 'Next page' }).click();
        await page.waitForURL(/p=2/);
        const bothPages = [...firstPage, ...(await prices(page))];
        expect(bothPages).toHaveLength(8);
        expect(bothPages).toEqual([...bothPages].sort((first, second) => second - first));

        await page.goto('/men/tops.html');
        const name = 'Heavyweight Tee';
        await page.getByRole('link', { name, exact: true }).click();
        await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
        const picture = page.locator('.gallery-stage img').first();
        const firstPicture = await picture.getAttribute('src');
        await page.getByRole('radio', { name: 'Rust' }).check();
        if (javaScriptEnabled) await expect(picture).not.toHaveAttribute('src', firstPicture ?? '');
        await page.getByRole('radio', { name: 'M', exact: true }).check();
        if (javaScriptEnabled) {
          await expect(page).toHaveURL(/\?color=\d+&size=\d+$/);
          await expect(page.locator('.sku')).toHaveText('SKU CE-MT01-M-Rust');
        }
        await page.getByRole('button', { name: 'Add to cart' }).click();
        const cart = javaScriptEnabled ? page.getByRole('dialog') : page.getByRole('main');
        if (!javaScriptEnabled) await page.waitForURL(/checkout\/cart/);
        await expect(cart).toContainText(name);
      });
    });
  }

  test(`at ${viewport.width} px no page has a serious accessibility finding or scrolls sideways`, async ({
    page,
  }) => {
    await page.setViewportSize(viewport);
    for (const path of ['/', '/women.html?product_list_limit=4', PRODUCT, '/nothing-here']) {
      await page.goto(path);
      await expectAccessible(page);
    }
  });
}

test('catalog pages load at most 25 KB of gzipped JavaScript in three requests', async ({ page }) => {
  for (const path of ['/', '/women.html?product_list_limit=4', PRODUCT]) {
    await page.goto(path, { waitUntil: 'networkidle' });
    const loaded = await page.evaluate(() =>
      performance.getEntriesByType('resource').map(({ name }) => name),
    );
    const scripts = loaded.filter((url) => url.endsWith('.js'));
    const bodies = await Promise.all(scripts.map(async (url) => (await page.request.get(url)).body()));

    expect(scripts.length, path).toBeGreaterThan(0);
    expect(scripts.length, path).toBeLessThanOrEqual(3);
    expect(
      bodies.reduce((total, body) => total + gzipSync(body).length, 0),
      path,
    ).toBeLessThanOrEqual(25_000);
  }
});

test('catalog pages come from the page cache the second time', async ({ page }) => {
  for (const path of ['/', '/women.html', PRODUCT]) {
    // Another test may purge the page between the two requests.
    await expect(async () => {
      const url = `${path}?visit=${crypto.randomUUID()}`;
      const outcome = async () => (await page.request.get(url)).headers()['x-cache'];
      expect([await outcome(), await outcome()]).toEqual(['MISS', 'HIT']);
    }).toPass();
  }
});

test('a thumbnail moves the gallery, and a picture opens enlarged until Escape', async ({ page }) => {
  await page.goto(PRODUCT);
  await expect(page.getByRole('link', { name: /^Picture 1 of/ })).toHaveAttribute('aria-current', 'true');
  const second = page.getByRole('link', { name: /^Picture 2 of/ });
  await second.click();
  await expect(second).toHaveAttribute('aria-current', 'true');

  await page.locator('#picture-2').click();
  const zoom = page.getByRole('dialog', { name: 'Enlarged pictures' });
  await expect(zoom.getByRole('img').nth(1)).toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(zoom).toBeHidden();
});

test('a size that is sold out in the chosen colour is dropped and cannot be chosen', async ({ page }) => {
  await page.goto('/harbour-breton-top.html?color=Navy&size=XL');
  const size = page.getByRole('radio', { name: 'XL', exact: true });
  await expect(size).toBeChecked();
  await page.getByRole('radio', { name: 'Forest' }).check();

  await expect(size).toBeDisabled();
  await expect(size).not.toBeChecked();
  await expect(page).toHaveURL(/\?color=\d+$/);
});

test('a quantity that is not in stock is refused beside the button', async ({ page }) => {
  await page.goto(`${PRODUCT}?color=Rust&size=M`, { waitUntil: 'networkidle' });
  await page.getByLabel('Quantity').fill('8999');
  await page.getByRole('button', { name: 'More', exact: true }).click();
  await expect(page.getByLabel('Quantity')).toHaveValue('9000');
  await page.getByRole('button', { name: 'Add to cart' }).click();

  await expect(page.locator('#product_addtocart_form').getByRole('alert')).toContainText('Heavyweight Tee');
});
