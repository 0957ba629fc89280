import type { MetadataBlocks, MetadataFormat } from '../../Api/pools';
import { damaged, hasText, join, slice } from '../binary';

const EXTENSION = 0x21;
const IMAGE = 0x2c;
const END = 0x3b;
const SIGNATURE = 'GIF89a';
const XMP_HEADER = '\x21\xff\x0bXMP DataXMP';
/** XMP is not cut into sub-blocks. This countdown leads a reader that expects them to the end. */
const XMP_TRAILER = Buffer.of(1, ...Array.from({ length: 256 }, (_unused, index) => 255 - index), 0);

function paletteSize(flags: number): number {
  return flags & 0x80 ? 3 << ((flags & 7) + 1) : 0;
}

function endOfBlock(bytes: Buffer, start: number): number {
  if (bytes[start] !== EXTENSION && bytes[start] !== IMAGE) throw damaged();
  let at = start + (bytes[start] === IMAGE ? 11 + paletteSize(bytes.readUInt8(start + 9)) : 2);
  while (bytes.readUInt8(at) > 0) at += bytes.readUInt8(at) + 1;
  return at + 1;
}

/** Where the XMP block is, or an empty range where it would go. */
function locateXmp(bytes: Buffer): { start: number; end: number } {
  let start = 13 + paletteSize(bytes.readUInt8(10));
  while (bytes[start] !== END) {
    const end = endOfBlock(bytes, start);
    if (hasText(bytes, XMP_HEADER, start)) return { start, end };
    start = end;
  }
  return { start, end: start };
}

export default class Gif implements MetadataFormat {
  matches(bytes: Buffer): boolean {
    return hasText(bytes, 'GIF8');
  }

  extract(bytes: Buffer): MetadataBlocks {
    const { start, end } = locateXmp(bytes);
    if (start === end) return {};
    return {
      xmp: slice(bytes, start + XMP_HEADER.length, end - start - XMP_HEADER.length - XMP_TRAILER.length),
    };
  }

  embed(bytes: Buffer, { xmp }: MetadataBlocks): Buffer {
    if (!xmp) return bytes;
    const { start, end } = locateXmp(bytes);
    return join(
      SIGNATURE,
      bytes.subarray(SIGNATURE.length, start),
      XMP_HEADER,
      xmp,
      XMP_TRAILER,
      bytes.subarray(end),
    );
  }
}
