import type { Cell } from '../Model/export/cells';
import { writeCsv } from '../Model/export/csv';
import { writeXlsx, XLSX_TYPE } from '../Model/export/xlsx';

/** @api */
export type SpreadsheetCell = Cell;

const FORMATS = {
  csv: { contentType: 'text/csv; charset=utf-8', write: writeCsv },
  xlsx: { contentType: XLSX_TYPE, write: writeXlsx },
};

/** A download of rows that are already in memory, written as a listing's export is. @api */
export async function spreadsheet(
  name: string,
  format: keyof typeof FORMATS,
  rows: Cell[][],
): Promise<Response> {
  async function* oneBatch(): AsyncGenerator<Cell[][]> {
    yield rows;
  }
  const { contentType, write } = FORMATS[format];
  const chunks: Uint8Array[] = [];
  for await (const chunk of write(oneBatch())) chunks.push(chunk);
  const headers = {
    'content-type': contentType,
    'content-disposition': `attachment; filename="${encodeURIComponent(name)}.${format}"`,
  };
  return new Response(Buffer.concat(chunks), { headers });
}
