import type { Cell } from '../Model/export/cells';
import { writeCsv } from '../Model/export/csv';
import { toStream } from '../Model/export/toStream';
import { writeXlsx, XLSX_TYPE } from '../Model/export/xlsx';

export { escapeFormula, unescapeFormula } from '../Model/export/csv';
export { MAX_CELL_LENGTH, MAX_XLSX_ROWS } from '../Model/export/xlsx';

/** @api */
export type SpreadsheetCell = Cell;

export const FORMATS = {
  csv: { contentType: 'text/csv; charset=utf-8', write: writeCsv },
  xlsx: { contentType: XLSX_TYPE, write: writeXlsx },
};

function headersOf(name: string, format: keyof typeof FORMATS): Record<string, string> {
  return {
    'content-type': FORMATS[format].contentType,
    'content-disposition': `attachment; filename="${encodeURIComponent(name)}.${format}"`,
  };
}

/** A download that is sent while it is written. */
export function download(
  name: string,
  format: keyof typeof FORMATS,
  chunks: AsyncGenerator<Uint8Array>,
): Response {
  return new Response(toStream(chunks), { headers: headersOf(name, format) });
}

/** A download of rows that are already in memory, written as a listing's export is. @api */
export async function spreadsheet(
  name: string,
  format: keyof typeof FORMATS,
  rows: Cell[][],
): Promise<Response> {
  async function* oneBatch(): AsyncGenerator<Cell[][]> {
    yield rows;
  }
  const chunks: Uint8Array[] = [];
  for await (const chunk of FORMATS[format].write(oneBatch())) chunks.push(chunk);
  return new Response(Buffer.concat(chunks), { headers: headersOf(name, format) });
}
