import { crc32, deflateSync, inflateSync } from 'node:zlib';
import type { MetadataBlocks, MetadataFormat } from '../../Api/pools';
import { addPart, bigEndian, damaged, hasText, join, slice } from '../binary';

const SIGNATURE = '\x89PNG\r\n\x1a\n';
const XMP = 'XML:com.adobe.xmp\0';
/** PNG has no standard place for IPTC. ImageMagick and ExifTool use this one. */
const IPTC = 'Raw profile type iptc\0';
const MAX_TEXT_BYTES = 4 * 1024 * 1024;

interface Chunk {
  type: string;
  data: Buffer;
  whole: Buffer;
}

function parse(bytes: Buffer): { chunks: Chunk[]; trailer: Buffer } {
  const chunks: Chunk[] = [];
  let at = SIGNATURE.length;
  while (chunks.at(-1)?.type !== 'IEND') {
    const whole = slice(bytes, at, bytes.readUInt32BE(at) + 12);
    addPart(chunks, { type: whole.toString('latin1', 4, 8), data: whole.subarray(8, -4), whole });
    at += whole.length;
  }
  return { chunks, trailer: bytes.subarray(at) };
}

function createChunk(type: string, data: Buffer): Chunk {
  const body = join(type, data);
  return { type, data, whole: join(bigEndian(data.length, 4), body, bigEndian(crc32(body), 4)) };
}

const isExif = ({ type }: Chunk): boolean => type === 'eXIf';

function isText(keyword: string): (chunk: Chunk) => boolean {
  return ({ type, data }) => ['tEXt', 'zTXt', 'iTXt'].includes(type) && hasText(data, keyword);
}

function inflate(bytes: Buffer): Buffer {
  try {
    return inflateSync(bytes, { maxOutputLength: MAX_TEXT_BYTES });
  } catch {
    throw damaged();
  }
}

function textOf(chunks: Chunk[], keyword: string): Buffer | undefined {
  const chunk = chunks.find(isText(keyword));
  if (!chunk) return undefined;
  const body = chunk.data.subarray(keyword.length);
  if (chunk.type === 'tEXt') return body;
  if (chunk.type === 'zTXt') return inflate(body.subarray(1));
  const endOfLanguage = body.indexOf(0, 2);
  const text = body.subarray(body.indexOf(0, endOfLanguage + 1) + 1);
  return body[0] === 1 ? inflate(text) : text;
}

/** A profile is an empty line, a name, a length, and lines of hexadecimal digits. */
function decodeProfile(text: Buffer): Buffer {
  return Buffer.from(text.toString('latin1').split('\n').slice(3).join(''), 'hex');
}

function encodeProfile(block: Buffer): Buffer {
  const lines = block.toString('hex').replace(/.{1,72}/g, '$&\n');
  return join(`\niptc\n${String(block.length).padStart(8)}\n${lines}`);
}

export default class Png implements MetadataFormat {
  matches(bytes: Buffer): boolean {
    return hasText(bytes, SIGNATURE);
  }

  extract(bytes: Buffer): MetadataBlocks {
    const { chunks } = parse(bytes);
    const profile = textOf(chunks, IPTC);
    return {
      iptc: profile && decodeProfile(profile),
      xmp: textOf(chunks, XMP),
      exif: chunks.find(isExif)?.data,
    };
  }

  embed(bytes: Buffer, { iptc, xmp, exif }: MetadataBlocks): Buffer {
    const { chunks, trailer } = parse(bytes);
    const put = (isOld: (chunk: Chunk) => boolean, chunk: Chunk): void => {
      const index = chunks.findIndex(isOld);
      if (index >= 0) chunks[index] = chunk;
      else chunks.splice(1, 0, chunk);
    };
    if (iptc) put(isText(IPTC), createChunk('zTXt', join(IPTC, '\0', deflateSync(encodeProfile(iptc)))));
    if (xmp) put(isText(XMP), createChunk('iTXt', join(XMP, '\0\0\0\0', xmp)));
    if (exif) put(isExif, createChunk('eXIf', exif));
    return join(SIGNATURE, Buffer.concat(chunks.map(({ whole }) => whole)), trailer);
  }
}
