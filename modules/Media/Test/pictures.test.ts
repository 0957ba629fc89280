import sharp from 'sharp';
import { expect, test, vi } from 'vitest';
import { resolve } from '#framework/context';
import { signedInAdmin } from '#testing/admin';
import { useShop } from '#testing/shop';
import { MediaStorage } from '../Api/MediaStorage';
import { Pictures } from '../Api/Pictures';
import { pictureSource, pictureUrl } from '../Api/pictureUrl';
import { jpeg } from './fixtures';

const shop = useShop();
const pictures = shop.service(Pictures);
const download = async (path: string) => Buffer.from(await (await shop.visitor().fetch(path)).arrayBuffer());

test('the same bytes give one file, and two pictures with one name stay apart', async () => {
  const first = await pictures.store(await jpeg('red'), 'a/1.jpg');
  const again = await pictures.store(await jpeg('red'), 'copy.png');
  const other = await pictures.store(await jpeg('blue'), 'b/1.jpg');

  expect(again.file).toBe(first.file);
  expect(other.file).not.toBe(first.file);
  expect(await pictures.find([first.file])).toEqual([first]);
  expect(first).toMatchObject({ name: '1.jpg', mimeType: 'image/jpeg', width: 400, height: 500 });
});

test('a file that is no picture, or is cut short, is refused whatever its name', async () => {
  const svg = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>');
  await expect(pictures.store(svg, 'logo.jpg')).rejects.toThrow('"logo.jpg" is not a JPEG');
  for (const format of ['jpeg', 'png', 'webp'] as const) {
    const whole = await sharp(await jpeg('tan'))
      .toFormat(format)
      .toBuffer();
    const half = whole.subarray(0, Math.floor(whole.length * 0.6));
    await expect(pictures.store(half, 'half')).rejects.toThrow('damaged or incomplete');
  }
});

test('shoppers get an upright picture without its location, at every address', async () => {
  const photo = await sharp(await jpeg('green', 500, 400))
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' } })
    .toBuffer();
  const { file } = await pictures.store(photo, 'photo.jpg');

  for (const path of [pictureUrl(file), pictureUrl(file, 480), `/media/catalog/product${file}`]) {
    const { width, height, exif } = await sharp(await download(path)).metadata();
    expect({ width, height, exif }).toEqual({ width: 400, height: 500, exif: undefined });
  }
  expect(await pictures.readOriginal(file)).toEqual(photo);
});

test('a srcset never promises more pixels than the picture has, and other widths are not made', async () => {
  const { file } = await pictures.store(await jpeg('navy'), 'navy.jpg');
  const source = pictureSource(file, 300);

  expect(source).toMatchObject({ src: `/media/cache/320${file}.webp`, width: 300, height: 375 });
  expect(source.srcSet.match(/ \d+w/g)).toEqual([' 80w', ' 160w', ' 320w', ' 400w']);
  expect(await sharp(await download(source.src)).metadata()).toMatchObject({ format: 'webp', width: 320 });
  for (const width of ['321', '0320', '2048']) {
    expect((await shop.visitor().fetch(`/media/cache/${width}${file}.webp`)).status).toBe(404);
  }
});

test('ten requests at once make one copy, and deleting the picture removes it', async () => {
  const { file } = await pictures.store(await jpeg('pink'), 'pink.jpg');
  const write = vi.spyOn(await shop.run(() => resolve(MediaStorage), { area: 'frontend' }), 'write');

  await Promise.all(Array.from({ length: 10 }, () => download(pictureUrl(file, 160))));
  expect(write).toHaveBeenCalledTimes(1);

  await pictures.delete(file);
  expect((await shop.visitor().fetch(pictureUrl(file, 160))).status).toBe(404);
  await expect(pictures.readOriginal(file)).rejects.toThrow('There is no picture');
});

test('an admin with the right uploads a picture, and is told when a file is none', async () => {
  const upload = async (resources: string[], bytes: Buffer) => {
    const body = new FormData();
    body.set('image', new File([new Uint8Array(bytes)], 'olive.jpg'));
    const admin = await signedInAdmin(shop, resources);
    const headers = { accept: 'application/json' };
    const response = await admin.fetch('/admin/media/picture/upload', { method: 'POST', body, headers });
    return { status: response.status, ...((await response.json()) as object) } as any;
  };

  const stored = await upload(['Cerise_Media::upload'], await jpeg('olive'));
  expect(stored).toMatchObject({ status: 200, name: 'olive.jpg', type: 'image/jpeg', width: 400 });
  expect(await sharp(await download(stored.url)).metadata()).toMatchObject({ format: 'jpeg', width: 400 });
  expect(await upload(['Cerise_Media::upload'], Buffer.from('text'))).toMatchObject({
    status: 400,
    error: true,
  });
  expect(await upload([], await jpeg('olive'))).toMatchObject({ status: 403 });
});
