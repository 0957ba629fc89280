import { randomBytes } from 'node:crypto';
import sharp from 'sharp';
import { signIn } from '#testing/admin';
import { expect, test } from '#testing/playwright';
import { findViolations } from './support/accessibility';

async function picture(name: string) {
  const buffer = await sharp(randomBytes(8 * 8 * 3), { raw: { width: 8, height: 8, channels: 3 } })
    .png()
    .toBuffer();
  return { name, mimeType: 'image/png', buffer };
}

test('a merchant uploads, describes, moves and deletes pictures, and picks one elsewhere', async ({
  page,
}) => {
  const word = `look${randomBytes(4).toString('hex')}`;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const dialog = page.getByRole('dialog');
  const tiles = page.locator('.media-tile-open');
  await signIn(page);
  await page.goto('/admin/media_gallery/media/index');

  await button('New folder').click();
  await page.getByLabel('Folder name').fill(word);
  await page.keyboard.press('Enter');
  await expect(page.getByText('No pictures here yet')).toBeVisible();
  const notes = { name: 'notes.png', mimeType: 'image/png', buffer: Buffer.from('text') };
  await page.getByLabel('Upload pictures').setInputFiles([await picture('first.png'), notes]);
  await expect(page.getByText('"notes.png" is not a JPEG')).toBeVisible();
  await expect(tiles).toHaveCount(1);
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'second.png'));
      return transfer;
    },
    [...(await picture('second.png')).buffer],
  );
  await page.locator('.media-tiles').dispatchEvent('drop', { dataTransfer });
  await expect(tiles).toHaveCount(2);

  await tiles.first().press('ArrowRight');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('first.png');
  await dialog.getByLabel('Title').fill('<b>赤</b>');
  await dialog.getByLabel('Keywords').fill(word);
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(tiles.last()).toContainText('<b>赤</b>');
  await expect(page.locator('.media-tiles')).toHaveCSS('opacity', '1');
  expect(await findViolations(page, '.data-grid-wrap')).toEqual([]);

  await page.getByLabel('Select first.png').check();
  await button('Move').click();
  await dialog.getByRole('button', { name: 'Move' }).click();
  await expect(tiles).toHaveText([/second.png/]);
  await tiles.click();
  await dialog.getByRole('button', { name: 'Delete' }).click();
  await button('OK').click();
  await expect(page.getByText('Deleted 1 picture(s).')).toBeVisible();

  await page.goto('/admin/');
  const picked = page.evaluate(`new Promise((resolve) => require(['Cerise_Ui/js/form/picture-sources'],
    (sources) => resolve(sources[0].pick({ multiple: true }))))`);
  await dialog.getByLabel('Search this list').fill(word);
  await expect(tiles).toHaveText([/赤/]);
  await tiles.click();
  await button('Add selected').click();
  expect(await picked).toMatchObject([
    { name: 'first.png', url: expect.stringMatching(/^\/media\/.*-8x8\.png$/) },
  ]);
});
