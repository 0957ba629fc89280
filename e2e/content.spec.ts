import { randomUUID } from 'node:crypto';
import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { combobox, saveForm, textbox } from './support/catalogAdmin';
import { checkBothWidths } from './support/widths';

test('a merchant writes a page, inserts a widget, edits it again, and places another', async ({ page }) => {
  const key = `story-${randomUUID().slice(0, 8)}`;
  const editor = page.frameLocator('iframe');
  const dialog = page.getByRole('dialog');
  await signIn(page);
  await page.goto('/admin/cms/page/new');
  await page.getByRole('textbox', { name: /^Title/ }).fill(key);
  await editor.locator('body').pressSequentially('See also ');

  const widgetButton = page.getByRole('button', { name: 'Insert or edit a widget' });
  await checkBothWidths(page, widgetButton, page.locator('#save'));
  await widgetButton.click();
  await dialog.getByLabel('Type of widget').selectOption({ label: 'Link to a page' });
  await dialog.getByRole('button', { name: 'Insert' }).click();
  await expect(dialog.getByText('This is a required field.')).toBeVisible();
  await dialog.getByRole('combobox', { name: /^Page/ }).fill('Priv');
  await dialog.getByRole('option', { name: 'Privacy' }).click();
  await dialog.getByRole('button', { name: 'Insert' }).click();

  await editor.getByText('Link to a page').dblclick();
  await dialog.getByRole('textbox', { name: 'Text', exact: true }).fill('our "policy" & <more> }}');
  await checkBothWidths(page, dialog.getByRole('button', { name: 'Apply' }));
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(editor.locator('[data-widget]')).toHaveText('Link to a page: our "policy" & <more> }}');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByText('Your changes have been saved.')).toBeVisible();
  await expect(editor.locator('[data-widget]')).toHaveCount(1);

  await page.goto('/admin/admin/widget_instance/new');
  await textbox(page, 'Title').fill(key);
  await combobox(page, 'Type of widget').selectOption({ label: 'Link to a page' });
  await combobox(page, 'Page').fill(key);
  await page.getByRole('option', { name: key }).click();
  await checkBothWidths(page, combobox(page, 'Page types'), combobox(page, 'Position'));
  await combobox(page, 'Page types').fill('Content');
  await page.getByRole('option', { name: 'Content pages' }).click();
  await combobox(page, 'Position').selectOption({ label: 'Below the content' });
  await saveForm(page);

  await page.goto(`/${key}`);
  await expect(page.locator('.cms-content')).toHaveText('See also our "policy" & <more> }}');
  await page.getByRole('link', { name: /^our "policy"/ }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Privacy');
  const placed = page.locator('.placed-widget').getByRole('link', { name: key });
  await checkBothWidths(page, placed);
  await placed.click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(key);
});
