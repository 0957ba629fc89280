import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { UserError } from '#framework/error';

/** No real file has more parts, and a list of millions would hold up the server. */
const MAX_PARTS = 100_000;

export const EXIF_HEADER = 'Exif\0\0';

export function damaged(): UserError {
  return new UserError("The file's metadata is damaged.");
}

/** Unlike `subarray`, it refuses to reach past the end. */
export function slice(bytes: Buffer, start: number, length: number): Buffer {
  if (length < 0 || start + length > bytes.length) throw damaged();
  return bytes.subarray(start, start + length);
}

export function addPart<Part>(parts: Part[], part: Part): void {
  if (parts.push(part) > MAX_PARTS) throw damaged();
}

export function hasText(bytes: Buffer, text: string, at = 0): boolean {
  return bytes.toString('latin1', at, at + text.length) === text;
}

/** Joins bytes, and strings of one byte per character. */
export function join(...parts: (Buffer | string)[]): Buffer {
  return Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));
}

export function bigEndian(value: number, size: number): Buffer {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntBE(value, 0, size);
  return bytes;
}

export function littleEndian(value: number, size: number): Buffer {
  return bigEndian(value, size).reverse();
}

export function evenPadding(length: number): Buffer {
  return Buffer.alloc(length % 2);
}

/** Many programs write UTF-8 without saying so, and older ones write Windows-1252. */
export function decodeText(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, 'windows-1252');
}
