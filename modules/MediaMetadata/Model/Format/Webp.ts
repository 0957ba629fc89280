import type { MetadataBlocks, MetadataFormat } from '../../Api/pools';
import { addPart, damaged, evenPadding, EXIF_HEADER, hasText, join, littleEndian, slice } from '../binary';

const HAS_XMP = 0x04;
const HAS_EXIF = 0x08;
const HAS_ALPHA = 0x10;

interface Chunk {
  type: string;
  data: Buffer;
}

function parse(bytes: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  const end = bytes.readUInt32LE(4) + 8;
  for (let at = 12; at < end;) {
    const data = slice(bytes, at + 8, bytes.readUInt32LE(at + 4));
    addPart(chunks, { type: bytes.toString('latin1', at, at + 4), data });
    at += 8 + data.length + (data.length % 2);
  }
  return chunks;
}

function header(flags: number, width: number, height: number): Buffer {
  return join(littleEndian(flags, 4), littleEndian(width - 1, 3), littleEndian(height - 1, 3));
}

/** Metadata needs the extended header. A simple file's is made from the start of its picture. */
function extendedHeader(first: Chunk | undefined): Buffer {
  if (first?.type === 'VP8X') return Buffer.from(first.data);
  if (first?.type === 'VP8 ') {
    return header(0, first.data.readUInt16LE(6) & 0x3fff, first.data.readUInt16LE(8) & 0x3fff);
  }
  if (first?.type !== 'VP8L') throw damaged();
  const bits = first.data.readUInt32LE(1);
  return header((bits >>> 28) & 1 ? HAS_ALPHA : 0, (bits & 0x3fff) + 1, ((bits >>> 14) & 0x3fff) + 1);
}

export default class Webp implements MetadataFormat {
  matches(bytes: Buffer): boolean {
    return hasText(bytes, 'RIFF') && hasText(bytes, 'WEBP', 8);
  }

  extract(bytes: Buffer): MetadataBlocks {
    const chunks = parse(bytes);
    const [xmp, exif] = ['XMP ', 'EXIF'].map((wanted) => chunks.find(({ type }) => type === wanted)?.data);
    return { xmp, exif: exif && hasText(exif, EXIF_HEADER) ? exif.subarray(EXIF_HEADER.length) : exif };
  }

  embed(bytes: Buffer, { xmp, exif }: MetadataBlocks): Buffer {
    const chunks = parse(bytes);
    const extended = extendedHeader(chunks[0]);
    if (chunks[0]?.type === 'VP8X') chunks.shift();
    const put = (type: string, data: Buffer, flag: number): void => {
      const index = chunks.findIndex((chunk) => chunk.type === type);
      chunks[index >= 0 ? index : chunks.length] = { type, data };
      extended.writeUInt8(extended.readUInt8(0) | flag);
    };
    if (exif) put('EXIF', exif, HAS_EXIF);
    if (xmp) put('XMP ', xmp, HAS_XMP);
    const body = Buffer.concat(
      [{ type: 'VP8X', data: extended }, ...chunks].map(({ type, data }) =>
        join(type, littleEndian(data.length, 4), data, evenPadding(data.length)),
      ),
    );
    return join('RIFF', littleEndian(body.length + 4, 4), 'WEBP', body);
  }
}
