import { stringify } from 'csv-stringify/sync';
import type { Cell } from './cells';

const FORMULA_START = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

function fieldOf({ type, text }: Cell): string {
  return type === 'text' && FORMULA_START.test(text) ? `'${text}` : text;
}

/** Text is always quoted, so that a spreadsheet that splits on another delimiter finds no formula inside it. */
export async function* writeCsv(batches: AsyncIterable<Cell[][]>): AsyncGenerator<Uint8Array> {
  yield Buffer.from('\uFEFF');
  for await (const rows of batches) {
    const records = rows.map((cells) => cells.map(fieldOf));
    yield Buffer.from(stringify(records, { quoted_match: /[^\d.-]/, record_delimiter: 'windows' }));
  }
}
