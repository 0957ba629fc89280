import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolve } from '#framework/context';
import { UserError } from '#framework/error';
import { useShop } from '#testing/shop';
import { Metadata, tidyMetadata } from '../Api/Metadata';
import { canvas, EDIT, FORMATS, pixels } from './fixtures';

const shop = useShop();
const withMetadata = (work: (metadata: Metadata) => Promise<void>) => shop.run(() => work(resolve(Metadata)));
const photo = (format: (typeof FORMATS)[number]) =>
  canvas()
    .withExif({ IFD0: { ImageDescription: 'From the camera' } })
    .toFormat(format)
    .toBuffer();

test.each(FORMATS)('any text written to a %s is read back, and the pixels stay', (format) =>
  withMetadata(async (metadata) => {
    const original = await photo(format);
    const text = fc.string({ unit: 'binary', maxLength: 40 });
    let bytes: Buffer = original;
    fc.assert(
      fc.property(fc.record({ title: text, description: text, keywords: fc.array(text) }), (edit) => {
        bytes = metadata.write(bytes, edit);
        expect(metadata.read(bytes)).toEqual(tidyMetadata(edit));
      }),
      { seed: 9, numRuns: 60 },
    );
    expect(await pixels(bytes)).toEqual(await pixels(original));
  }),
);

test('a simple WebP keeps its size and transparency when it gets its first metadata', () =>
  withMetadata(async (metadata) => {
    for (const picture of [canvas().webp({ lossless: true }), canvas().removeAlpha().webp()]) {
      const original = await picture.toBuffer();
      const edited = metadata.write(original, EDIT);
      expect(metadata.read(edited)).toEqual(EDIT);
      expect(await pixels(edited)).toEqual(await pixels(original));
    }
  }));

test.each(FORMATS)('a damaged %s gives metadata or a refusal, and never another error', (format) =>
  withMetadata(async (metadata) => {
    const whole = metadata.write(await photo(format), EDIT);
    const place = fc.noBias(fc.nat(whole.length - 1));
    const changes = fc.array(fc.tuple(place, fc.nat(255)), { maxLength: 6 });
    const outcomes = new Set<string>();
    fc.assert(
      fc.property(changes, fc.option(place, { freq: 2 }), (changed, cut) => {
        const bytes = Buffer.from(whole.subarray(0, cut ?? undefined));
        for (const [at, value] of changed) bytes[at] = value;
        expect(metadata.read(bytes).keywords).toBeInstanceOf(Array);
        try {
          metadata.write(bytes, EDIT);
          outcomes.add('written');
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          outcomes.add('refused');
        }
      }),
      { seed: 9, numRuns: 800 },
    );
    expect(outcomes).toEqual(new Set(['written', 'refused']));
  }),
);

test('text that a JPEG cannot hold, and a format without a writer, are refused by name', () =>
  withMetadata(async (metadata) => {
    const jpeg = await photo('jpeg');
    expect(() => metadata.write(jpeg, { ...EDIT, description: 'x'.repeat(70_000) })).toThrow('too long');
    expect(() => metadata.write(Buffer.from('text'), EDIT)).toThrow('files of this format');
  }));
