import type { Page } from '@playwright/test';
import { expect } from '#testing/playwright';

export interface NewProduct {
  name: string;
  sku: string;
  price?: string;
  qty?: string;
  set?: string;
  category?: string;
}

export const textbox = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
export const combobox = (page: Page, name: string) => page.getByRole('combobox', { name, exact: true });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });

/** Saves, and waits for the page that follows. */
export async function saveForm(page: Page): Promise<void> {
  await Promise.all([page.waitForEvent('load'), page.locator('#save').click()]);
  await expect(page.locator('.message-success')).toBeVisible();
}

/** Opens the form of a new product from the listing's menu of types, and fills in what is given. */
export async function startProduct(
  page: Page,
  origin: string,
  type: string,
  product: NewProduct,
): Promise<void> {
  await page.goto(`${origin}/admin/catalog/product/index`);
  await page.getByLabel('More options: Add product').click();
  await page.getByRole('link', { name: type }).click();
  await textbox(page, 'Product Name').fill(product.name);
  await textbox(page, 'SKU').first().fill(product.sku);
  if (product.set) {
    await Promise.all([
      page.waitForEvent('load'),
      combobox(page, 'Attribute Set').selectOption({ label: product.set }),
    ]);
    await expect(textbox(page, 'Product Name')).toHaveValue(product.name);
  }
  if (product.price) await textbox(page, 'Price').fill(product.price);
  if (product.qty) await textbox(page, 'Quantity').fill(product.qty);
  if (!product.category) return;
  await combobox(page, 'Categories').fill(product.category);
  await page.getByRole('option', { name: product.category }).click();
}

/** Adds a product to the picker whose search box has this label. */
export async function pickProduct(page: Page, label: string, sku: string): Promise<void> {
  await combobox(page, label).last().fill(sku);
  await page.getByRole('option', { name: `(${sku})` }).click();
}

/** A text swatch that is in no set yet. */
export async function createAttribute(
  page: Page,
  origin: string,
  label: string,
  options: string[],
): Promise<void> {
  await page.goto(`${origin}/admin/catalog/product_attribute/new`);
  await textbox(page, 'Label').fill(label);
  await combobox(page, 'Input type').selectOption({ label: 'Text swatch' });
  for (const [index, option] of options.entries()) {
    await button(page, 'Add option').click();
    await textbox(page, 'Option').nth(index).fill(option);
  }
  await page.locator('[data-index=setIds]').getByRole('checkbox', { name: 'Default' }).uncheck();
  await saveForm(page);
}

/** A copy of the default set, with one attribute more. */
export async function createSet(page: Page, origin: string, name: string, attribute: string): Promise<void> {
  await page.goto(`${origin}/admin/catalog/product_set/add`);
  await textbox(page, 'Name').fill(name);
  await saveForm(page);
  await button(page, `Add ${attribute} to the set`).click();
  await page.keyboard.press('ArrowUp');
  await saveForm(page);
}

export async function createCategory(page: Page, origin: string, name: string): Promise<void> {
  await page.goto(`${origin}/admin/catalog/category/index`);
  await page.getByRole('link', { name: 'Add subcategory' }).click();
  await page.getByRole('heading', { name: /^New category/ }).waitFor();
  await textbox(page, 'Category Name').fill(name);
  await saveForm(page);
}

export async function createStoreView(page: Page, origin: string, name: string, code: string): Promise<void> {
  await page.goto(`${origin}/admin/admin/system_store/new`);
  await textbox(page, 'Name').fill(name);
  await textbox(page, 'Code').fill(code);
  await saveForm(page);
}

/** On a product's storefront page, once its choices are made. */
export async function addToCart(page: Page): Promise<void> {
  await button(page, 'Add to cart').click();
  // A click that beats the page's scripts leads to the cart page instead.
  const cart = page.getByRole('dialog', { name: 'Your cart' }).or(page.locator('.message-success'));
  await expect(cart.first()).toBeVisible();
}
