import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import sharp from 'sharp';
import { signIn } from '#testing/admin';
import { expect, PHONE, test } from '#testing/playwright';
import { createProject, runCerise, startShop, type RunningShop } from '#testing/server';
import { findViolations } from './support/accessibility';

let project: string;
let shop: RunningShop;

test.describe.configure({ mode: 'default' });
// Far from the shop's own zone, which is the one that must count.
test.use({ timezoneId: 'America/Los_Angeles' });

test.beforeAll(async () => {
  project = createProject(join(import.meta.dirname, 'fixtures/forms'));
  const made = await runCerise(['make:crud', 'Acme_Desk', 'Note'], { CERISE_PROJECT_DIR: project });
  expect(made.stdout).toContain('/admin/acme_desk/note');
  shop = await startShop({ projectDirectory: project });
  await shop.sql(`UPDATE admin_user SET locale = 'nl_NL'`);
});

test.afterAll(async () => {
  await shop?.stop();
  rmSync(project, { recursive: true, force: true });
});

test.beforeEach(({ page }) => signIn(page, shop.url));

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

async function save(page: Page) {
  await Promise.all([page.waitForEvent('load'), button(page, 'Save').click()]);
  await expect(page.locator('.message-success')).toBeVisible();
}

async function stored(page: Page) {
  const [, id] = /\/id\/(\d+)/.exec(page.url()) ?? [];
  const rows: any = await shop.sql('SELECT content FROM showcase_item WHERE id = $1', [id]);
  return rows[0].content;
}

async function openItem(page: Page, content: object) {
  const values = [JSON.stringify({ title: 'Scarf', code: 'scarf', ...content })];
  const rows: any = await shop.sql('INSERT INTO showcase_item (content) VALUES ($1) RETURNING id', values);
  await page.goto(`${shop.url}/admin/showcase/item/edit/id/${rows[0].id}`);
  await expect(field(page, 'Title')).toHaveValue('Scarf');
}

async function picture(name: string, background: string) {
  const image = sharp({ create: { width: 40, height: 40, channels: 3, background } });
  return { name, mimeType: 'image/png', buffer: await image.png().toBuffer() };
}

test('every element saves its value, and a refused save keeps the input and opens the field', async ({
  page,
}) => {
  await page.goto(`${shop.url}/admin/showcase/item/edit`);
  await field(page, 'Title').fill('${ 1 + 1 } <b>');
  await expect(field(page, 'Subtitle')).toBeDisabled();
  await page.getByLabel('Use default').uncheck();
  await field(page, 'Subtitle').fill('Own');
  await field(page, 'Summary').fill('Two\nlines');
  await field(page, 'Price').fill('1.234,5');
  await field(page, 'Weight').fill('0,25');
  await field(page, 'Day').fill('28-5-2020');
  await field(page, 'Ends').fill('28-5-2020');
  await page.getByLabel('Ends, time').fill('17:00');
  await field(page, 'Email').fill('a@example.com');
  await page.getByLabel('Secret').fill('hush');
  await field(page, 'Street, line 2').fill('Floor 2');
  await field(page, 'Colour').fill('#b4123f');
  await page.getByRole('switch', { name: 'Enabled' }).check();

  await page.getByLabel('Country').selectOption('Netherlands');
  await expect(page.getByLabel('City').locator('option')).toHaveText(['Choose…', 'Utrecht']);
  await page.getByLabel('City').selectOption('Utrecht');
  await page.getByLabel('Sizes').selectOption(['Small', 'Large']);
  await page.getByLabel('Shop ${ 1 + 1 }').check();
  await expect(field(page, 'Pickup point')).toBeHidden();
  await test.step('a switcher undoes nothing for a value that no rule names', async () => {
    await page.getByRole('radio', { name: 'Courier' }).check();
    await expect(field(page, 'Pickup point')).toBeHidden();
    await page.getByRole('radio', { name: 'Pickup' }).check();
    await page.getByRole('radio', { name: 'Courier' }).check();
    await expect(field(page, 'Pickup point')).toBeVisible();
  });
  await page.getByRole('radio', { name: 'Pickup' }).check();
  await field(page, 'Pickup point').fill('Station');
  await page.getByRole('combobox', { name: 'Categories' }).fill('blou');
  await expect(page.getByRole('option', { name: 'Blouses Women / Tops' })).toBeVisible();
  await page.keyboard.press('Enter');
  await page.getByRole('combobox', { name: 'Fabric' }).fill('Moh');
  await page.getByRole('option', { name: 'Mohair' }).click();

  await page.getByRole('tab', { name: 'Media' }).click();
  await expect(page.getByText('Printed by a layout block.')).toBeVisible();
  const dataTransfer = await page.evaluateHandle(() => {
    const dropped = new DataTransfer();
    for (const name of ['a.txt', 'b.exe', 'c.txt']) dropped.items.add(new File([`In ${name}`], name));
    return dropped;
  });
  await page.locator('[data-index=papers] .form-uploader').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('alert')).toHaveText('b.exe: Only these kinds of file are allowed: .txt.');
  await page.getByRole('button', { name: /^Move c.txt/ }).press('ArrowLeft');
  await page.frameLocator('iframe').locator('body').fill('Hello');

  await button(page, 'Save').click();
  await expect(field(page, 'Code')).toBeFocused();
  await expect(field(page, 'Code')).toHaveAccessibleDescription('This is a required field.');
  await field(page, 'Code').fill('taken');
  await button(page, 'Advanced').click();
  await page.keyboard.press('Control+s');
  await expect(field(page, 'Code')).toHaveAccessibleDescription('This code is in use.');
  await expect(field(page, 'Code')).toBeInViewport();
  expect(await findViolations(page, { include: '.ui-form', exclude: 'iframe' })).toEqual([]);
  await field(page, 'Code').fill('free');
  await save(page);

  expect(await stored(page)).toMatchObject({
    ...{ title: '${ 1 + 1 } <b>', subtitle: 'Own', use_default: { subtitle: 0 }, summary: 'Two\nlines' },
    ...{ price: '1234.5', weight: '0.25', day: '2020-05-28', moment: '2020-05-28T15:00:00.000Z' },
    ...{ email: 'a@example.com', secret: 'hush', street: ['', 'Floor 2'], colour: '#b4123f', kind: 'sample' },
    ...{
      is_active: '1',
      country: 'NL',
      city: 1,
      sizes: [1, 3],
      channels: [2],
      delivery: 2,
      pickup_point: 'Station',
    },
    ...{
      categories: [3],
      fabric: 3,
      papers: [{ text: 'In c.txt' }, { text: 'In a.txt' }],
      body: '<p>Hello</p>',
    },
  });
  await expect(field(page, 'Title')).toHaveValue('${ 1 + 1 } <b>');
  await expect(field(page, 'Price')).toHaveValue('1234,50');
  await expect(field(page, 'Day')).toHaveValue('28-5-2020');
  await expect(page.getByLabel('Ends, time')).toHaveValue('17:00');
  await expect(page.getByLabel('City')).toHaveValue('1');

  await page.setViewportSize(PHONE);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
});

test('rows are ordered, paged and checked, and the editor leaves unedited HTML alone', async ({ page }) => {
  const body = `<DIV class='a'>Old&nbsp;<b>text<br>{{widget type="a&b"}}</DIV>`;
  await openItem(page, { body, links: [{ text: 'One' }, { text: 'Two' }, { text: '' }] });
  const texts = () => field(page, 'Link text').evaluateAll((all) => all.map((input: any) => input.value));
  await page.getByRole('tab', { name: 'Media' }).click();
  await page.frameLocator('iframe').getByText('Old').click();
  await page.keyboard.press('ArrowRight');

  await button(page, 'Save').click();
  await expect(page.getByText('2 of 2')).toBeVisible();
  await expect(field(page, 'Link text')).toBeFocused();
  await page.keyboard.type('Three');
  await page.getByRole('button', { name: /^Move row 3/ }).press('ArrowUp');
  await expect.poll(texts).toEqual(['One', 'Three']);
  await expect(page.getByRole('button', { name: /^Move row 2/ })).toBeFocused();
  await page
    .getByRole('button', { name: /^Move row 1/ })
    .dragTo(page.getByRole('button', { name: /^Move row 2/ }), { steps: 20 });
  await expect.poll(texts).toEqual(['Three', 'One']);
  await button(page, 'Delete row 2').click();
  await expect.poll(texts).toEqual(['Three', 'Two']);
  await button(page, 'Add link').click();
  await expect(field(page, 'Link text')).toBeFocused();
  await page.keyboard.type('Four');
  await save(page);
  const links = ['Three', 'Two', 'Four'].map((text, index) => ({ text, position: index + 1 }));
  expect(await stored(page)).toMatchObject({ body, links });

  await page.getByRole('tab', { name: 'Media' }).click();
  await page.frameLocator('iframe').getByText('Old').click();
  await button(page, 'Signature').click();
  await button(page, 'Edit the HTML').click();
  await expect(field(page, 'Body')).toHaveValue(/Kind regards/);
  await expect(field(page, 'Body')).toHaveValue(/\{\{widget type="a&b"\}\}/);

  const notPicture = { name: 'fake.png', mimeType: 'image/png', buffer: Buffer.from('text') };
  await page.getByLabel('Pictures').setInputFiles([notPicture, await picture('red.png', 'red')]);
  await expect(page.getByRole('alert')).toContainText('fake.png');
  await expect(page.locator('.form-file img')).toHaveJSProperty('naturalWidth', 40);
  await save(page);
  await expect(page.getByRole('tab', { selected: true })).toHaveText('Media');
  expect((await stored(page)).pictures).toMatchObject([{ name: 'red.png', file: expect.any(String) }]);
});

test('a dialog holds another form, or a listing to pick rows from', async ({ page }) => {
  await openItem(page, {});
  await page.getByRole('tab', { name: 'Links' }).press('End');
  const dialog = page.getByRole('dialog');
  await test.step('without autoRender, showing the dialog loads nothing', async () => {
    await page.evaluate(`require(['uiRegistry'], (registry) => registry.get('index = writer').openModal())`);
    await expect(dialog.locator('.form-insert')).toBeAttached();
    expect(await page.evaluate(`require('uiRegistry').get('index = note').isRendered`)).toBe(false);
    await page.keyboard.press('Escape');
  });

  await button(page, 'Write a note').click();
  await dialog.getByLabel('Title').fill('Written inside');
  await button(page, 'Save note').click();
  await expect(dialog.getByText('The note has been saved.')).toBeVisible();
  await page.keyboard.press('Escape');

  await button(page, 'Add notes').click();
  await dialog
    .getByRole('row', { name: /Written inside/ })
    .getByRole('checkbox')
    .check();
  await button(page, 'Add selected').click();
  await expect(page.getByRole('tabpanel').getByText('Written inside')).toBeVisible();
  await button(page, 'Add notes').click();
  await expect(dialog.getByRole('row', { name: /Written inside/ })).toHaveCount(0);
  await page.keyboard.press('Escape');
  await save(page);
  expect((await stored(page)).notes).toMatchObject([{ title: 'Written inside' }]);
});

test('an entity from make:crud is created, listed, edited by two people and deleted', async ({ page }) => {
  await page.goto(`${shop.url}/admin/acme_desk/note`);
  await expect(page.getByRole('navigation').getByRole('link', { name: 'Notes' })).toBeVisible();
  await page.getByRole('link', { name: 'Add note' }).click();
  await field(page, 'Title').fill('Buy ribbon');
  const asked = page.waitForEvent('dialog').then(async (question) => {
    await question.dismiss();
    return question.type();
  });
  await page.getByRole('link', { name: 'Back' }).click({ noWaitAfter: true });
  expect(await asked).toBe('beforeunload');
  await page.getByLabel('More options: Save').click();
  await button(page, 'Save & Close').click();
  await page
    .getByRole('row', { name: /Buy ribbon/ })
    .getByRole('link', { name: /Edit/ })
    .click();

  await field(page, 'Title').fill('Buy red ribbon');
  await shop.sql(`UPDATE acme_desk_note SET title = 'Buy twine' WHERE title = 'Buy ribbon'`);
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('Somebody else has changed this record');
  await button(page, 'Overwrite with mine').click();
  await expect(page.getByText('The note has been saved.')).toBeVisible();
  await expect(field(page, 'Title')).toHaveValue('Buy red ribbon');

  await button(page, 'Delete').click();
  await button(page, 'OK').click();
  await expect(page.getByText('The note has been deleted.')).toBeVisible();
  expect(await shop.sql(`SELECT 1 FROM acme_desk_note WHERE title LIKE 'Buy%'`)).toEqual([]);
});
