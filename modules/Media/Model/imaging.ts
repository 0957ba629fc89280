import { createHash } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Metadata, Sharp } from 'sharp';
import { UserError } from '#framework/error';
import { MAX_PICTURE_BYTES, type Picture } from '../Api/Pictures';
import { extensionOf, fileFor, MIME_TYPES, type Extension, type Rendition } from './picturePaths';

const MAX_MEGAPIXELS = 100;
/** WebP's own limit. */
const MAX_SIDE = 16_383;

/** Checked first, so that no other kind of file reaches a decoder. */
const SIGNATURES: Record<Extension, RegExp> = {
  jpg: /^\xff\xd8\xff/,
  png: /^\x89PNG/,
  webp: /^RIFF.{4}WEBP/s,
  gif: /^GIF8/,
  avif: /^.{4}ftypavi[fs]/s,
};

/** An import inspects a picture before it stores it, and one decoding is enough. */
const knownWhole = new LRUCache<string, true>({ max: 10_000 });

async function open(bytes: Uint8Array, animated = false): Promise<Sharp> {
  const { default: sharp } = await import('sharp');
  return sharp(bytes, { failOn: 'truncated', autoOrient: true, animated });
}

function sniffExtension(bytes: Uint8Array): Extension | undefined {
  const start = Buffer.from(bytes.subarray(0, 16)).toString('latin1');
  return (Object.keys(SIGNATURES) as Extension[]).find((extension) => SIGNATURES[extension].test(start));
}

export async function inspectPicture(bytes: Uint8Array, name: string): Promise<Picture> {
  if (bytes.length > MAX_PICTURE_BYTES) {
    throw new UserError('"%1" is larger than %2 MB.', name, MAX_PICTURE_BYTES / 1024 / 1024);
  }
  const extension = sniffExtension(bytes);
  if (!extension) throw new UserError('"%1" is not a JPEG, PNG, WebP, GIF or AVIF picture.', name);

  const refuseDamaged = (): never => {
    throw new UserError('"%1" is damaged or incomplete.', name);
  };
  const metadata: Metadata = await open(bytes).then((image) => image.metadata().catch(refuseDamaged));
  const { width, height } = metadata.autoOrient;
  if (width * height > MAX_MEGAPIXELS * 1e6 || Math.max(width, height) > MAX_SIDE) {
    const phrase = '"%1" has more than %2 megapixels, or a side of more than %3 pixels.';
    throw new UserError(phrase, name, MAX_MEGAPIXELS, MAX_SIDE);
  }
  const file = fileFor(createHash('sha256').update(bytes).digest('hex'), width, height, extension);
  // A WebP states its length, so reading its header has already shown whether it is whole.
  if (extension !== 'webp' && !knownWhole.has(file)) {
    await (await open(bytes)).resize(8).raw().toBuffer().catch(refuseDamaged);
    knownWhole.set(file, true);
  }
  return { file, name, mimeType: MIME_TYPES[extension], size: bytes.length, width, height };
}

/** Upright, in sRGB, and without metadata: sharp writes none unless it is asked to. */
export async function renderPicture(original: Buffer, file: string, rendition: Rendition): Promise<Buffer> {
  const extension = extensionOf(file);
  const image = await open(original, extension === 'gif');
  if (rendition !== 'full') {
    return image
      .resize({ width: rendition, withoutEnlargement: true })
      .webp({ quality: 84, effort: 3 })
      .toBuffer();
  }
  const isLossless = extension === 'png' || extension === 'gif';
  return image
    .toFormat(extension === 'jpg' ? 'jpeg' : extension, isLossless ? {} : { quality: 90 })
    .toBuffer();
}
