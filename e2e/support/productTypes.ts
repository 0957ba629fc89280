import type { Page } from '@playwright/test';
import { button, combobox, pickProduct, textbox } from './catalogAdmin';

/** Fills in a bundle's form with one option more. */
export async function addBundleOption(
  page: Page,
  title: string,
  input: string,
  skus: string[],
): Promise<void> {
  const card = page.locator('[data-index=bundle]');
  const titles = card.getByRole('textbox', { name: 'Option title' });
  const place = await titles.count();
  await button(page, 'Add a bundle option').click();
  await titles.nth(place).fill(title);
  await combobox(page, 'Input type').nth(place).selectOption({ label: input });
  for (const sku of skus) await pickProduct(page, 'Add a product', sku);
}

/** A text option that costs 3 more, and a dropdown whose one value costs 50 percent more. */
export async function addCustomOptions(page: Page): Promise<void> {
  await button(page, 'Custom options').click();
  await button(page, 'Add a custom option').click();
  await textbox(page, 'Option title').fill('Engraving');
  await textbox(page, 'Extra price').fill('3');
  await button(page, 'Add a custom option').click();
  await textbox(page, 'Option title').nth(1).fill('Finish');
  await combobox(page, 'Input type').nth(1).selectOption({ label: 'Dropdown' });
  await button(page, 'Add a value').click();
  await textbox(page, 'Value').fill('Gold');
  await textbox(page, 'Extra price').last().fill('50');
  await combobox(page, 'Price type').last().selectOption({ label: 'Percent' });
}

export async function addDownloadLink(
  page: Page,
  title: string,
  fileName: string,
  text: string,
): Promise<void> {
  await button(page, 'Add a link').click();
  await textbox(page, 'Link title').fill(title);
  const file = { name: fileName, mimeType: 'text/plain', buffer: Buffer.from(text) };
  await page.locator('[data-index=links] input[type=file]').setInputFiles(file);
  await page.getByText(fileName).waitFor();
}
