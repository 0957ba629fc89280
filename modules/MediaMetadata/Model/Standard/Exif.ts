import type { PictureMetadata } from '../../Api/Metadata';
import type { MetadataBlocks, MetadataReader, MetadataWriter } from '../../Api/pools';
import { bigEndian, damaged, decodeText, evenPadding, hasText, join, littleEndian, slice } from '../binary';

const IMAGE_DESCRIPTION = 0x010e;
// Windows writes these three, always in little-endian UTF-16.
const XP_TITLE = 0x9c9b;
const XP_COMMENT = 0x9c9c;
const XP_KEYWORDS = 0x9c9e;
/** BYTE, ASCII and UNDEFINED. */
const ONE_BYTE_TYPES = [1, 2, 7];
const INLINE_BYTES = 4;

interface Entry {
  /** Where the entry's length is. Its value, or the value's offset, follows. */
  lengthAt: number;
  start: number;
  value: Buffer;
}

function findEntry(tiff: Buffer, tag: number): Entry | undefined {
  const isLittle = hasText(tiff, 'II*\0');
  if (!isLittle && !hasText(tiff, 'MM\0*')) throw damaged();
  const number = (at: number, size: number): number =>
    isLittle ? tiff.readUIntLE(at, size) : tiff.readUIntBE(at, size);

  const directory = number(4, 4);
  for (let index = 0; index < number(directory, 2); index++) {
    const at = directory + 2 + index * 12;
    if (number(at, 2) !== tag || !ONE_BYTE_TYPES.includes(number(at + 2, 2))) continue;
    const length = number(at + 4, 4);
    const start = length <= INLINE_BYTES ? at + 8 : number(at + 8, 4);
    return { lengthAt: at + 4, start, value: slice(tiff, start, length) };
  }
  return undefined;
}

function readText(tiff: Buffer, tag: number): string | undefined {
  const value = findEntry(tiff, tag)?.value;
  const text = value && (tag === IMAGE_DESCRIPTION ? decodeText(value) : value.toString('utf16le'));
  return text?.split('\0', 1)[0]?.trim();
}

/** The new value goes at the end, because maker notes break if anything moves. The old one is blanked. */
function replaceText(original: Buffer, tag: number, text: string): Buffer {
  let tiff = Buffer.from(original);
  const entry = findEntry(tiff, tag);
  if (!entry) return original;
  if (entry.value.length > INLINE_BYTES) {
    entry.value.fill(0);
    if (entry.start + entry.value.length === tiff.length) tiff = tiff.subarray(0, entry.start);
  }
  const encode = hasText(original, 'II') ? littleEndian : bigEndian;
  const value = Buffer.from(`${text}\0`, tag === IMAGE_DESCRIPTION ? 'utf8' : 'utf16le');
  const padding = evenPadding(tiff.length);
  const isInline = value.length <= INLINE_BYTES;
  const reference = isInline ? Buffer.concat([value], INLINE_BYTES) : encode(tiff.length + padding.length, 4);
  tiff.set(join(encode(value.length, 4), reference), entry.lengthAt);
  return isInline ? tiff : join(tiff, padding, value);
}

export default class Exif implements MetadataReader, MetadataWriter {
  read({ exif }: MetadataBlocks): Partial<PictureMetadata> {
    if (!exif) return {};
    return {
      title: readText(exif, XP_TITLE),
      description: readText(exif, IMAGE_DESCRIPTION) || readText(exif, XP_COMMENT),
      keywords: readText(exif, XP_KEYWORDS)?.split(';'),
    };
  }

  /** It adds no tag. It only keeps those that exist from contradicting IPTC and XMP. */
  write({ exif }: MetadataBlocks, { title, description, keywords }: PictureMetadata): MetadataBlocks {
    if (!exif) return {};
    let tiff = replaceText(exif, XP_TITLE, title);
    tiff = replaceText(tiff, IMAGE_DESCRIPTION, description);
    tiff = replaceText(tiff, XP_COMMENT, description);
    tiff = replaceText(tiff, XP_KEYWORDS, keywords.join(';'));
    return tiff === exif ? {} : { exif: tiff };
  }
}
