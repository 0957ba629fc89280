import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { UserError } from '#framework/error';

const MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** Workbooks of before 2007 or with a password, archives and PDFs. */
const BINARY_STARTS = ['d0cf11e0', '1f8b', '25504446'];

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;

/** Bytes that Windows-1252 lacks, or that Western text does not have in a row or inside a word. */
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\xc0-\xff]{4}|[a-z][\x83\x86-\x89\x9f\xa5\xb3\xb9][a-z]/;

async function isUtf8(path: string): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of createReadStream(path)) decoder.decode(chunk as Buffer, { stream: true });
    decoder.decode();
    return true;
  } catch (error) {
    if (error instanceof TypeError) return false;
    throw error;
  }
}

async function refuseUnlessWestern(path: string): Promise<void> {
  let line = 1;
  for await (const text of decodeText(path, 'latin1')) {
    const doubt = UTF8_SEQUENCE.exec(text) ?? NOT_WESTERN.exec(text);
    line += countLineEnds(text.slice(0, doubt?.index));
    if (!doubt) continue;
    throw new UserError(
      'The file is not wholly UTF-8, and line %1 does not look like Windows-1252. Save it as UTF-8, or name its encoding, such as --encoding windows-1251.',
      line,
    );
  }
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

export async function detectEncoding(path: string, given?: string): Promise<string> {
  const start = await buffer(createReadStream(path, { end: 1023 }));
  const hex = start.toString('hex', 0, 4);
  if (BINARY_STARTS.some((signature) => hex.startsWith(signature))) {
    throw new UserError(
      'The file is an old or locked workbook, an archive or a PDF. Save it as CSV or XLSX.',
    );
  }
  if (given) {
    const { default: iconv } = await import('iconv-lite');
    if (iconv.encodingExists(given)) return given;
    throw new UserError('There is no encoding "%1".', String(given));
  }
  const marked = MARKS.find(([mark]) => hex.startsWith(mark));
  if (marked) return marked[1];
  const zeros = start.filter((byte) => byte === 0).length;
  if (zeros > start.length / 4) return start.indexOf(0) % 2 === 0 ? 'utf-16be' : 'utf-16le';
  if (await isUtf8(path)) return 'utf-8';
  await refuseUnlessWestern(path);
  return 'windows-1252';
}

/** The file's text in pieces, without a byte-order mark, and with `\n` for every kind of line end. */
export async function* decodeText(path: string, encoding: string): AsyncGenerator<string> {
  const { default: iconv } = await import('iconv-lite');
  const decoder = iconv.getDecoder(encoding as Parameters<typeof iconv.getDecoder>[0]);
  const tidy = (text: string): string => text.replace(/\r{0,2}\n|\r/g, '\n').replaceAll('\uFEFF', '');
  let held = '';
  for await (const chunk of createReadStream(path)) {
    const text = held + decoder.write(chunk as Buffer);
    // The next piece may complete this line end.
    held = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
    yield tidy(text.slice(0, text.length - held.length));
  }
  yield tidy(held + (decoder.end() ?? ''));
}
