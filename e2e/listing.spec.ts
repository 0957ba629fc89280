import { readFileSync, rmSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { signIn } from '#testing/admin';
import { expect, PHONE, test } from '#testing/playwright';
import { createProject, startShop, type RunningShop } from '#testing/server';
import { findViolations } from './support/accessibility';

const HOSTILE = '<img src=x onerror=alert(1)> ${ 6 * 7 }';

let project: string;
let shop: RunningShop;

test.describe.configure({ mode: 'default' });

test.beforeAll(async () => {
  project = createProject('e2e/fixtures/listing');
  shop = await startShop({ projectDirectory: project });
});

test.afterAll(async () => {
  await shop?.stop();
  rmSync(project, { recursive: true, force: true });
});

/** Odd books are in print, and even ones sold out. */
async function openBooks(page: Page, count: number) {
  await shop.sql('TRUNCATE acme_book, ui_bookmark RESTART IDENTITY');
  await shop.sql(
    `INSERT INTO acme_book (title, status, price) SELECT 'Book ' || n, n % 2, n FROM generate_series(1, $1) n`,
    [count],
  );
  await signIn(page, shop.url);
  await page.goto(`${shop.url}/admin/books/book/index`);
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const menu = (page: Page, name: string) => page.locator('summary', { hasText: name });
const rows = (page: Page) => page.locator('tr.data-row');
const headings = (page: Page) => page.locator('th[draggable]');
const remaining = async () =>
  (await shop.sql('SELECT id FROM acme_book ORDER BY id')).map(({ id }: any) => id);

test('Select All deletes exactly the rows that match the filter, and many rows run as a job', async ({
  page,
}) => {
  await openBooks(page, 10);
  await button(page, 'Filters').click();
  await page.getByRole('combobox', { name: 'Status' }).selectOption('In print');
  await page.getByLabel('Rows per page').selectOption('2');
  await expect(page.getByText('1–2 of 5')).toBeVisible();
  await page.getByLabel('Select this page').check();
  await button(page, 'Select all 5').click();
  await button(page, 'Delete').click();
  await expect(page.getByRole('alertdialog')).toContainText('Delete the selected books? (5 records)');
  await button(page, 'OK').click();
  await expect(page.getByText('Deleted 5 books.')).toBeVisible();
  await expect(page.getByText('No matching records')).toBeVisible();
  expect(await remaining()).toEqual([2, 4, 6, 8, 10]);

  await shop.sql(`INSERT INTO acme_book (title) SELECT 'More' FROM generate_series(1, 300)`);
  await button(page, 'Remove the filter Status').click();
  await page.getByLabel('Select record 2', { exact: true }).check();
  await button(page, 'Select all 305').click();
  await page.getByLabel('Select record 4', { exact: true }).uncheck();
  await button(page, 'Delete').click();
  await button(page, 'OK').click();
  await expect(page.getByText('Deleted 304 books.')).toBeVisible();
  await expect(rows(page)).toHaveText([/Book 4/]);
  await button(page, 'Dismiss').click();
  await expect(page.getByText('Deleted 304 books.')).toBeHidden();

  await page.getByLabel('Select this page').check();
  await menu(page, 'Change status').click();
  await button(page, 'In print').click();
  await expect(rows(page)).toHaveText([/In print/]);
  await page.getByLabel('Actions for record 4').click();
  await button(page, 'Remove').click();
  await button(page, 'OK').click();
  await expect(page.getByText('No books yet')).toBeVisible();
});

test('a merchant edits, arranges, saves and exports a grid that a mixin changed, and text stays text', async ({
  page,
}) => {
  await openBooks(page, 30);
  const editor = page.getByRole('textbox', { name: 'Title' });
  const retitle = async (title: string) => {
    await editor.fill(title);
    await editor.press('Enter');
  };
  await button(page, 'Quick edit record 1').click();
  await retitle('');
  await expect(page.getByText('This is a required field.')).toBeVisible();
  await retitle('Untitled');
  await expect(page.getByText('Give the book a real title.')).toBeVisible();
  await expect(editor).toHaveValue('Untitled');
  await retitle(`=1+1 ${HOSTILE}`);
  await expect(rows(page).first()).toContainText(`=1+1 ${HOSTILE}`);
  await expect(button(page, 'Quick edit record 1')).toBeFocused();

  await button(page, 'Price').click();
  await button(page, 'Price').click();
  await expect(rows(page).first()).toContainText('$30.00');

  await menu(page, 'Columns').press('Enter');
  await expect(page.getByRole('checkbox', { name: 'Title' })).toBeDisabled();
  await page.getByRole('checkbox', { name: 'Added' }).uncheck();
  await button(page, 'Move Price up').press('Enter');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await expect(headings(page)).toHaveText(['ID', 'Cover', 'Price', 'Title', 'Status']);
  await headings(page).last().dragTo(headings(page).first());
  await expect(headings(page)).toHaveText(['Status', 'ID', 'Cover', 'Price', 'Title']);

  await page.getByLabel('Search this list').fill(HOSTILE);
  await expect(rows(page)).toHaveCount(1);
  await menu(page, 'Save as view').click();
  await page.getByLabel('View name').fill(HOSTILE);
  await button(page, 'Save view').click();
  await expect(button(page, HOSTILE)).toHaveAttribute('aria-pressed', 'true');

  const requests: string[] = [];
  page.on('request', (request) => request.url().includes('/mui/') && requests.push(request.url()));
  await page.reload();
  await expect(rows(page)).toHaveCount(1);
  await expect(page.getByLabel('Search this list')).toHaveValue(HOSTILE);
  await expect(button(page, HOSTILE)).toBeVisible();
  expect(requests).toHaveLength(1);

  await menu(page, 'Export').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'CSV').click()]);
  expect(readFileSync(await download.path(), 'utf8').split('\r\n')).toEqual([
    '\uFEFF"Status","ID","Price","Title"',
    `"In print",1,1.0000,"'=1+1 ${HOSTILE}"`,
    '',
  ]);

  await button(page, 'All').click();
  await expect(rows(page)).toHaveCount(20);
  await page.setViewportSize(PHONE);
  await button(page, 'Filters').click();
  expect(await findViolations(page, '.ui-component')).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
  await rows(page).nth(2).getByText('Book 3').click();
  await expect(page).toHaveURL(/\/id\/3$/);
});

test('a toolbar sticks, a thumbnail enlarges, and a cell runs its field action', async ({ page }) => {
  await page.route('**/mui/index/render*', async (route) => {
    const { items, ...rest } = await (await route.fetch()).json();
    const cover = 'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    await route.fulfill({ json: { ...rest, items: items.map((item: object) => ({ ...item, cover })) } });
  });
  await page.setViewportSize({ width: 1280, height: 520 });
  await openBooks(page, 20);
  await rows(page).last().getByText('$20.00').click();
  await expect(rows(page).last().getByRole('textbox').first()).toHaveValue('Book 20');
  await expect(page.locator('.data-grid-toolbar')).toBeInViewport();
  await headings(page).filter({ hasText: 'ID' }).getByRole('button').click();
  await button(page, 'Enlarge the picture').first().click();
  await expect(page.locator('dialog[open] img')).toBeVisible();
});

test('a slow answer never replaces a newer one, and a failed one can be retried', async ({ page }) => {
  await openBooks(page, 3);
  await expect(rows(page)).toHaveCount(3);
  await test.step('the placeholder waits for the component that `spinner` names, and then gives way', async () => {
    expect(await (await page.request.get(page.url())).text()).toContain('data-waiting');
    await expect(page.locator('.ui-component-placeholder')).toBeHidden();
  });
  const search = page.getByLabel('Search this list');

  await page.route(/render.*search=1/, () => {});
  const [slow] = await Promise.all([page.waitForRequest(/render.*search=1/), search.fill('1')]);
  await Promise.all([page.waitForEvent('requestfailed', (request) => request === slow), search.fill('2')]);
  await expect(rows(page)).toHaveText([/Book 2/]);

  await page.route(/render/, (route) => route.fulfill({ status: 400, json: { error: 'Not now.' } }), {
    times: 1,
  });
  await search.fill('3');
  await expect(page.getByRole('alert').getByText('Not now.')).toBeVisible();
  await button(page, 'Try again').click();
  await expect(rows(page)).toHaveText([/Book 3/]);
});
