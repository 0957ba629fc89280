import { execFileSync, spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { Pictures } from '#modules/Media/Api/Pictures';
import { pictureUrl } from '#modules/Media/Api/pictureUrl';
import { useShop } from '#testing/shop';
import { Metadata } from '../Api/Metadata';
import { canvas, EDIT, FORMATS, pixels } from './fixtures';

const shop = useShop();
const metadata = shop.service(Metadata);
const hasExiftool = spawnSync('exiftool', ['-ver']).status === 0;

const exiftool = (input: Buffer, ...options: string[]) =>
  execFileSync('exiftool', [...options, '-'], { input, stdio: 'pipe' });
const tagsOf = (bytes: Buffer) =>
  JSON.parse(exiftool(bytes, '-json', '-G', '-all', '-validate', '-warning').toString())[0];

const IPTC = ['-IPTC:ObjectName=Café', '-IPTC:By-line=Zoë'];
const XMP = [
  '-XMP:Title=題',
  '-XMP:Title-de=Titel',
  '-XMP:Subject=один',
  '-XMP:Subject=два',
  '-XMP:Rights=Ours',
];
const EXIF = ['-XPTitle=Window', '-XPKeywords=a;b', '-EXIF:ImageDescription=Περιγραφή', '-EXIF:Artist=Ann'];
const LOCATION = ['-GPSLatitude=51.5', '-GPSLatitudeRef=N', '-XMP:GPSLongitude=7.25', '-XMP:City=Hometown'];

async function tagged(format: (typeof FORMATS)[number]) {
  return exiftool(await canvas().toFormat(format).toBuffer(), ...IPTC, ...XMP, ...EXIF, ...LOCATION);
}

describe.skipIf(!hasExiftool)('against ExifTool', () => {
  test.each([
    ['jpeg', 'Café', 'Περιγραφή'],
    ['png', 'Café', 'Περιγραφή'],
    ['webp', '題', 'Περιγραφή'],
    ['gif', '題', ''],
  ] as const)(
    'a %s is read in the order IPTC, XMP, EXIF, and an edit keeps the rest',
    async (format, title, description) => {
      const original = await tagged(format);
      expect(await metadata.read(original)).toEqual({ title, description, keywords: ['один', 'два'] });

      const edited = await metadata.write(original, EDIT);
      const [before, after] = [tagsOf(original), tagsOf(edited)];
      const changed = {
        'XMP:Title': EDIT.title,
        'XMP:Description': EDIT.description,
        'XMP:Subject': EDIT.keywords,
        ...(before['IPTC:ObjectName'] && {
          'IPTC:ObjectName': EDIT.title,
          'IPTC:Caption-Abstract': EDIT.description,
          'IPTC:Keywords': EDIT.keywords,
        }),
        ...(before['EXIF:XPTitle'] && {
          'EXIF:XPTitle': EDIT.title,
          'EXIF:ImageDescription': EDIT.description,
          'EXIF:XPKeywords': EDIT.keywords.join(';'),
        }),
      };
      const kept = Object.entries(before).filter(([name]) => !name.startsWith('File:'));
      expect(after).toMatchObject({ ...Object.fromEntries(kept), ...changed });
      expect(await pixels(edited)).toEqual(await pixels(original));

      const cleared = { title: '', description: '', keywords: [] };
      expect(await metadata.read(await metadata.write(edited, cleared))).toEqual(cleared);
    },
  );

  test.each(FORMATS)('a %s without metadata gets some that is valid', async (format) => {
    const tags = tagsOf(await metadata.write(await canvas().toFormat(format).toBuffer(), EDIT));
    expect(tags).toMatchObject({ 'XMP:Title': EDIT.title, 'ExifTool:Validate': 'OK' });
  });

  test.each(FORMATS)('no copy of a %s that shoppers can get tells where it was taken', async (format) => {
    const original = await tagged(format);
    const location = (bytes: Buffer) => exiftool(bytes, '-a', '-location:all').toString();
    expect(location(original)).toContain('Hometown');

    const { file } = await shop.service(Pictures).store(original, 'home');
    for (const path of [pictureUrl(file), pictureUrl(file, 80), `/media/catalog/product${file}`]) {
      const response = await shop.visitor().fetch(path);
      expect(response.status).toBe(200);
      expect(location(Buffer.from(await response.arrayBuffer()))).toBe('');
    }
    expect((await shop.visitor().fetch(`/media/.originals${file}`)).status).toBe(404);
  });
});
