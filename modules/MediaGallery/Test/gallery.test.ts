import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { execute, sql } from '#framework/db';
import { Categories } from '#modules/Catalog/Api/Categories';
import { createProduct } from '#modules/Catalog/Test/fixtures';
import { Pictures } from '#modules/Media/Api/Pictures';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import { jpeg } from '#modules/Media/Test/fixtures';
import { Metadata } from '#modules/MediaMetadata/Api/Metadata';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import type { Visitor } from '#testing/Visitor';
import ReadNewPictures from '../Cron/ReadNewPictures';

const shop = useShop();
const metadata = shop.service(Metadata);
const TEXTS = {
  version: 1,
  title: '赤いコート',
  description: 'Шерсть',
  keywords: 'winter\nred, dark\nwinter\n',
};
let admin: Visitor;
beforeAll(async () => {
  admin = await signedInAdmin(shop);
  admin.headers['x-requested-with'] = 'XMLHttpRequest';
});

const send = (path: string, body: object) => admin.json('POST', `/admin/media_gallery/${path}`, body);
const details = async (id: number) =>
  (await admin.json('GET', `/admin/media_gallery/image/details/id/${id}`)).body;
const folder = async (name: string, parent?: number) => (await send('folder/save', { name, parent })).body.id;

async function names(query: string) {
  const { body } = await admin.json(
    'GET',
    `/admin/mui/index/render?namespace=media_gallery_listing&${query}`,
  );
  return body.items.map((row) => row.name).sort();
}

async function upload(bytes: Buffer, name: string, folderId = '') {
  const body = new FormData();
  body.set('image', new File([new Uint8Array(bytes)], name));
  body.set('folder', folderId);
  return (await admin.fetch('/admin/media_gallery/image/upload', { method: 'POST', body })).json() as any;
}

test('an edit goes into the file and the search, and the picture keeps its address', async () => {
  const bytes = await jpeg('red');
  const { id } = await upload(bytes, 'coat.jpg');
  const { file } = await details(id);

  expect(await send(`image/saveDetails/id/${id}`, TEXTS)).toEqual({ status: 200, body: {} });

  const download = await admin.fetch(`/admin/media_gallery/image/download/id/${id}`);
  const saved = { title: TEXTS.title, description: TEXTS.description, keywords: ['winter', 'red, dark'] };
  expect(await metadata.read(Buffer.from(await download.arrayBuffer()))).toEqual(saved);
  expect((await shop.visitor().fetch(pictureUrl(file, 160))).status).toBe(200);
  for (const word of ['coat', 'コート', 'Шерсть', 'WINTER']) {
    expect(await names(`search=${word}`)).toEqual(['coat.jpg']);
  }
  expect(await upload(bytes, 'again.jpg')).toEqual({ id, name: 'coat.jpg', isNew: false });
  expect(await details(id)).toMatchObject({ ...saved, file });
  expect(await metadata.read(await shop.service(Pictures).readOriginal(file))).toEqual(saved);
});

test('an edit made on an old version is refused', async () => {
  const { id } = await upload(await jpeg('tan'), 'tan.jpg');
  await send(`image/saveDetails/id/${id}`, { ...TEXTS, title: 'First' });
  expect((await send(`image/saveDetails/id/${id}`, { ...TEXTS, title: 'Second' })).status).toBe(409);
  expect((await details(id)).title).toBe('First');
});

test("an AVIF's text is kept in the gallery, and the merchant is told", async () => {
  const { id } = await upload(
    await sharp(await jpeg('plum', 16, 16))
      .avif()
      .toBuffer(),
    'plum.avif',
  );
  expect((await send(`image/saveDetails/id/${id}`, TEXTS)).body.warning).toContain('not in the file');
  expect((await details(id)).title).toBe(TEXTS.title);
});

test('a picture stored by another module is listed at once, and found by its keywords after the next cron run', async () => {
  const bytes = await metadata.write(await jpeg('teal'), {
    title: '',
    description: '',
    keywords: ['lagoon'],
  });
  await shop.service(Pictures).store(bytes, 'imported.jpg');
  expect(await names('folder=none')).toContain('imported.jpg');
  await shop.service(ReadNewPictures).execute();
  expect(await names('search=lagoon')).toEqual(['imported.jpg']);
});

test('folders nest and take pictures, and deleting one loses no picture', async () => {
  const summer = await folder('Summer');
  const beach = await folder('Beach', summer);
  expect((await send('folder/save', { name: ' summer ' })).body.message).toContain('already a folder');
  expect((await send('folder/save', { name: ' ' })).status).toBe(400);
  await send('folder/save', { id: beach, name: 'Coast' });
  expect((await admin.json('GET', '/admin/media_gallery/folder/index')).body.folders).toEqual([
    { id: summer, name: 'Summer', depth: 0 },
    { id: beach, name: 'Coast', depth: 1 },
  ]);

  await upload(await jpeg('gold'), 'sand.jpg', summer);
  await send(`image/massMove/target/${beach}`, { folder: summer, excluded: 'false' });
  expect([await names(`folder=${summer}`), await names(`folder=${beach}`)]).toEqual([[], ['sand.jpg']]);

  await send('folder/delete', { id: summer });
  expect(await names('folder=none')).toContain('sand.jpg');
  expect((await upload(await jpeg('gray'), 'late.jpg', beach)).message).toBe('This folder no longer exists.');
});

test('a picture that a product, a description or a setting uses is kept, and the others are deleted', async () => {
  const pictures = [];
  for (const colour of ['navy', 'lime', 'pink', 'aqua']) {
    pictures.push(await details((await upload(await jpeg(colour), `tidy-${colour}.jpg`)).id));
  }
  const [shown, embedded, logo] = pictures;
  await createProduct(shop, { attributes: { name: 'Parka' }, gallery: [{ file: shown.file }] });
  const description = `<img src="${pictureUrl(embedded.file, 320)}">`;
  await shop.service(Categories, { store: 'default' }).save({ attributes: { name: 'Coats', description } });
  await shop.run(() =>
    execute(sql`INSERT INTO core_config_data VALUES ('default', 0, 'design/header/logo_src', ${logo.file})`),
  );

  const uses = await Promise.all(pictures.map(async ({ id }) => (await details(id)).uses));
  expect(uses).toMatchObject([
    [{ type: 'Product', label: 'Parka' }],
    [{ type: 'Category', label: 'Coats' }],
    [{ type: 'Setting', label: 'design/header/logo_src' }],
    [],
  ]);
  const { body } = await send('image/massDelete', { selected: pictures.map(({ id }) => String(id)) });
  expect(JSON.stringify(body.messages)).toContain('is in use, so it was kept (Product: Parka)');
  expect(await names('search=tidy')).toEqual(['tidy-lime.jpg', 'tidy-navy.jpg', 'tidy-pink.jpg']);
});

test('a role that may only browse changes nothing', async () => {
  const viewer = await signedInAdmin(shop, ['Cerise_MediaGallery::view']);
  expect((await viewer.fetch('/admin/media_gallery/media/index')).status).toBe(200);
  for (const path of [
    'image/upload',
    'image/saveDetails',
    'image/massDelete',
    'image/massMove',
    'folder/save',
    'folder/delete',
  ]) {
    expect((await viewer.json('POST', `/admin/media_gallery/${path}`, {})).status).toBe(403);
  }
});
