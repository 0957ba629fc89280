import { readFileSync } from 'node:fs';
import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { findViolations } from './support/accessibility';

test('a merchant checks a file, reads its errors, imports the rest and exports it again', async ({
  page,
}) => {
  const path = `old-${Date.now()}`;
  const csv = `Request Path;Target Path;Redirect Type\n${path};contact;301\nbroken;contact;often\n`;
  const downloaded = async (click: Promise<void>, download = page.waitForEvent('download')) => {
    await click;
    return readFileSync(await (await download).path(), 'utf8');
  };
  const expectAccessible = async () => expect(await findViolations(page, 'main')).toEqual([]);

  await signIn(page);
  await page.goto('/admin/transfer/import/index');
  await page.getByLabel('What the file holds').selectOption('URL rewrites');
  await expect(page.getByRole('option', { name: 'Replace' })).toBeDisabled();
  await page
    .getByLabel('CSV or XLSX file')
    .setInputFiles({ name: 'redirects.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await expectAccessible();
  await page.getByRole('button', { name: 'Check the file' }).click();

  await expect(page.getByText('This was a dry run. Nothing was changed.')).toBeVisible();
  await expect(page.getByText('Line 3, column redirect_type')).toBeVisible();
  await expectAccessible();
  expect(await downloaded(page.getByRole('link', { name: 'Download the error report' }).click())).toContain(
    'often',
  );
  expect((await page.request.get(`/${path}`, { maxRedirects: 0 })).status()).toBe(404);

  await page.getByRole('button', { name: 'Import the other rows' }).click();
  await expect(page.getByText('Created', { exact: true })).toBeVisible();
  expect((await page.request.get(`/${path}`, { maxRedirects: 0 })).status()).toBe(301);

  await page.goto('/admin/transfer/export/index');
  const button = page.getByRole('form', { name: 'URL rewrites' }).getByRole('button', { name: 'CSV' });
  expect(await downloaded(button.click())).toContain(`"${path}","contact",301`);
});
