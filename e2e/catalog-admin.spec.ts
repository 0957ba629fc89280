import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { jpeg } from '#modules/Media/Test/fixtures';
import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { startShop, type RunningShop } from '#testing/server';
import {
  addToCart,
  button,
  combobox,
  createAttribute,
  createCategory,
  createSet,
  createStoreView,
  pickProduct,
  saveForm,
  startProduct,
  textbox,
} from './support/catalogAdmin';
import { checkOut, SHOPPER } from './support/checkout';
import { mailedLink } from './support/mail';
import { addBundleOption, addCustomOptions, addDownloadLink } from './support/productTypes';
import { checkBothWidths } from './support/widths';

test('a changed price shows on the next storefront request, and a closed section opens on its error', async ({
  page,
  request,
}) => {
  const sku = `vase-${randomUUID().slice(0, 8)}`;
  await signIn(page);
  await startProduct(page, '', 'Simple Product', { name: sku, sku, price: '41', qty: '3' });
  await combobox(page, 'Visibility').selectOption({ label: 'Search' });
  await saveForm(page);
  // Another test may empty the cache between two requests.
  await expect(async () => {
    const response = await request.get(`/${sku}.html`);
    expect(response.headers()['x-cache']).toBe('HIT');
    expect(await response.text()).toContain('$41.00');
  }).toPass();

  await textbox(page, 'Price').fill('43.5');
  await button(page, 'Advanced Pricing').click();
  await textbox(page, 'Special Price To').fill('5/28/2020');
  await page.getByLabel('Special Price To, time').fill('17:00');
  await button(page, 'Add a price').click();
  await textbox(page, 'From quantity').fill('10');
  await button(page, 'Advanced Pricing').click();
  await page.locator('#save').click();
  await expect(textbox(page, 'Amount')).toBeFocused();
  await textbox(page, 'Amount').fill('30');
  await saveForm(page);

  expect(await (await request.get(`/${sku}.html`)).text()).toContain('$43.50');
  await expect(page.getByLabel('Special Price To, time')).toHaveValue('17:00');
});

test.describe('in an empty shop', () => {
  let shop: RunningShop;
  test.beforeAll(async () => {
    shop = await startShop();
    const confirming = await shop.cerise('config:set', 'customer/create_account/confirm', '1');
    expect(confirming).toMatchObject({ exitCode: 0 });
  });
  test.afterAll(() => shop.stop());

  test('a merchant builds a catalog in the admin alone, and a shopper buys from it', async ({
    page,
    browser,
  }) => {
    test.slow();
    const origin = shop.url;
    const category = 'Kitchen';
    await signIn(page, origin);

    await test.step('an attribute, a set and a store view', async () => {
      await createAttribute(page, origin, 'Size', ['Small', 'Medium', 'Large']);
      await createSet(page, origin, 'Clothing', 'Size');
      await createStoreView(page, origin, 'Nederlands', 'nl');
    });

    await test.step('two categories, one moved into the other by keyboard', async () => {
      await createCategory(page, origin, 'Home');
      await createCategory(page, origin, category);
      await button(page, `Move ${category}`).press('ArrowRight');
      await expect(page.getByText('Kitchen is now number 1 in Home.')).toBeVisible();
    });

    await test.step('a simple product with a picture, translated', async () => {
      await startProduct(page, origin, 'Simple Product', {
        name: 'Mug',
        sku: 'mug',
        price: '12',
        qty: '5',
        category,
      });
      const picture = { name: 'mug.jpg', mimeType: 'image/jpeg', buffer: await jpeg('#336699') };
      await page.locator('[data-index=mediaGallery] input[type=file]').setInputFiles(picture);
      await button(page, 'Edit picture 1').click();
      await page.getByLabel('Picture description').pressSequentially('A blue mug');
      await saveForm(page);

      await page.locator('.store-switcher summary').click();
      await page.getByRole('link', { name: 'Nederlands' }).click();
      await page.locator('[data-index=name]').getByLabel('Use default').uncheck();
      await textbox(page, 'Product Name').fill('Mok');
      await saveForm(page);
    });

    await test.step('a virtual product', async () => {
      const course = { name: 'Course', sku: 'course', price: '30', qty: '9', category };
      await startProduct(page, origin, 'Virtual Product', course);
      await button(page, 'Related Products, Up-Sells and Cross-Sells').click();
      await pickProduct(page, 'Related products', 'mug');
      await saveForm(page);
    });

    await test.step('a configurable product', async () => {
      await startProduct(page, origin, 'Configurable Product', {
        name: 'Apron',
        sku: 'apron',
        set: 'Clothing',
        category,
      });
      await combobox(page, 'Varies by').selectOption({ label: 'Size' });
      for (const size of ['Small', 'Large']) await page.getByRole('checkbox', { name: size }).check();
      await textbox(page, 'Price for all').fill('20');
      await textbox(page, 'Quantity for all').fill('4');
      await button(page, 'Apply').click();
      await textbox(page, 'Price').nth(1).fill('24');
      await saveForm(page);
      await expect(textbox(page, 'SKU').last()).toHaveValue('apron-Large');
    });

    await test.step('a grouped product', async () => {
      await startProduct(page, origin, 'Grouped Product', { name: 'Gifts', sku: 'gifts', category });
      for (const sku of ['mug', 'apron-Small']) await pickProduct(page, 'Add a product', sku);
      await saveForm(page);
    });

    await test.step('a bundle', async () => {
      await startProduct(page, origin, 'Bundle Product', { name: 'Starter kit', sku: 'kit', category });
      await expect(textbox(page, 'Price')).toBeHidden();
      await textbox(page, 'Discount on the parts').fill('10');
      await addBundleOption(page, 'Apron', 'Radio buttons', ['apron-Small', 'apron-Large']);
      await addBundleOption(page, 'Extras', 'Checkboxes', ['mug', 'course']);
      await saveForm(page);
    });

    await test.step('a downloadable product', async () => {
      await startProduct(page, origin, 'Downloadable Product', {
        name: 'Recipes',
        sku: 'recipes',
        price: '6',
        category,
      });
      await addDownloadLink(page, 'Soups', 'soups.txt', 'Boil water.');
      await saveForm(page);
    });

    await test.step('a product with custom options', async () => {
      await startProduct(page, origin, 'Simple Product', {
        name: 'Spoon',
        sku: 'spoon',
        price: '10',
        qty: '5',
      });
      await addCustomOptions(page);
      await saveForm(page);
    });

    await test.step('a shopper buys each', async () => {
      await page.goto(`${origin}/mug.html?___store=nl`);
      await expect(page.getByRole('heading', { level: 1 })).toHaveText('Mok');
      await page.goto(`${origin}/home/kitchen.html?___store=default`);
      await page.getByRole('link', { name: 'Mug', exact: true }).click();
      await expect(page.getByAltText('A blue mug').first()).toBeVisible();
      await addToCart(page);

      await page.goto(`${origin}/course.html`);
      await expect(page.getByRole('link', { name: 'Mug', exact: true })).toBeVisible();
      await addToCart(page);

      await page.goto(`${origin}/apron.html`);
      await page.locator('label', { hasText: 'Large' }).click();
      await addToCart(page);

      await page.goto(`${origin}/gifts.html`);
      await page.getByLabel(/Quantity of Apron/).fill('2');
      await addToCart(page);

      await page.goto(`${origin}/starter-kit.html`);
      await page.getByRole('radio', { name: /Large/ }).check();
      await page.getByRole('checkbox', { name: /Mug/ }).check();
      await page.getByRole('checkbox', { name: /Course/ }).check();
      await expect(page.getByLabel('Price with your choices')).toHaveText('$59.40');
      await addToCart(page);

      await page.goto(`${origin}/recipes.html`);
      await addToCart(page);

      const plain = await browser.newContext({
        javaScriptEnabled: false,
        storageState: await page.context().storageState(),
      });
      const plainPage = await plain.newPage();
      await plainPage.goto(`${origin}/spoon.html`);
      await plainPage.getByLabel('Finish').selectOption({ label: 'Gold (+50%)' });
      await plainPage.getByLabel('Engraving').fill('Ann');
      await plainPage.getByLabel('Engraving').press('Enter');
      await expect(plainPage.locator('main')).toContainText('$189.40');
      await plain.close();

      const orderNumber = await checkOut(page);
      await expect(page.locator('.downloadable-products')).toContainText('Available after payment');

      await page.goto(`${origin}/admin/catalog/stock/ledger?search=${orderNumber}`);
      const sold = { mug: '2', course: '2', 'apron-Large': '2', 'apron-Small': '2', spoon: '1' };
      for (const [sku, qty] of Object.entries(sold)) {
        await expect(page.locator('tr.data-row', { hasText: sku })).toContainText(new RegExp(`[-−]${qty}`));
      }
    });

    await test.step('the shopper confirms an account, and downloads what is paid for', async () => {
      const password = 'a long way from 1234';
      const link = (name: string) => page.getByRole('link', { name, exact: true });
      await page.goto(`${origin}/admin/sales/order/view/order_id/1`);
      await link('Invoice').click();
      await button(page, 'Submit Invoice').click();
      await expect(page.locator('.message-success')).toBeVisible();

      await page.goto(`${origin}/checkout/account/delegateCreate`);
      for (const field of await page.locator('main [type=password]').all()) await field.fill(password);
      await button(page, 'Create an account').click();
      await expect(page.getByText('Nearly done.')).toBeVisible();
      await page.goto(await mailedLink(page, SHOPPER.email, 'Confirm your email', 'Confirm my address'));
      await checkBothWidths(
        page,
        page.getByText('Your email address is confirmed.'),
        button(page, 'Sign in'),
      );
      await page.locator('#login-form').getByLabel('Email').fill(SHOPPER.email);
      await page.getByLabel('Password').fill(password);
      await button(page, 'Sign in').click();

      await link('My downloads').click();
      await checkBothWidths(page, link('Download Soups'));
      const [download] = await Promise.all([page.waitForEvent('download'), link('Download Soups').click()]);
      expect(readFileSync(await download.path(), 'utf8')).toBe('Boil water.');
    });
  });
});
