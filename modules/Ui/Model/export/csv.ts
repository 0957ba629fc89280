import { stringify } from 'csv-stringify/sync';
import type { Cell } from './cells';

/** Text that looks escaped already is escaped again, so that a reader can always take one apostrophe off. */
const FORMULA_START = /^'*(\s*[=+\-@＝＋－＠]|[\t\r])/;

export function escapeFormula(text: string): string {
  return FORMULA_START.test(text) ? `'${text}` : text;
}

export function unescapeFormula(text: string): string {
  return text.startsWith("'") && FORMULA_START.test(text) ? text.slice(1) : text;
}

function fieldOf({ type, text }: Cell): string {
  return type === 'text' ? escapeFormula(text) : text;
}

/** Text is always quoted, so that a spreadsheet that splits on another delimiter finds no formula inside it. */
export async function* writeCsv(batches: AsyncIterable<Cell[][]>): AsyncGenerator<Uint8Array> {
  yield Buffer.from('\uFEFF');
  for await (const rows of batches) {
    const records = rows.map((cells) => cells.map(fieldOf));
    yield Buffer.from(stringify(records, { quoted_match: /[^\d.-]/, record_delimiter: 'windows' }));
  }
}
