import { UserError } from '#framework/error';
import {
  escapeFormula,
  FORMATS,
  MAX_CELL_LENGTH,
  MAX_XLSX_ROWS,
  type SpreadsheetCell,
} from '#modules/Ui/Api/spreadsheet';
import type { ExportFormat, ExportRow, ExportSheet } from '../Api/Exporters';

/** A spreadsheet rounds a number of more than 15 digits. */
const EXACT_NUMBER = /^-?(?=[\d.]{1,15}$)\d+(\.\d+)?$/;
const EMPTY: SpreadsheetCell = { type: 'text', text: '' };

function cellOf(value: ExportRow[string], isNumeric: boolean): SpreadsheetCell {
  if (value === undefined || value === null) return EMPTY;
  if (typeof value !== 'string') return { type: 'number', text: String(Number(value)) };
  if (isNumeric && EXACT_NUMBER.test(value)) return { type: 'number', text: value };
  return { type: 'text', text: value.replace(/\r\n?/g, '\n') };
}

/** @throws UserError rather than cut anything off. */
function fitToWorkbook(
  cells: SpreadsheetCell[],
  line: number,
  columns: readonly string[],
): SpreadsheetCell[] {
  if (line > MAX_XLSX_ROWS + 1) {
    throw new UserError('This format holds at most %1 rows. Export as CSV.', MAX_XLSX_ROWS);
  }
  return cells.map((cell, index) => {
    // A workbook's text is never calculated, but the import takes off an apostrophe that looks like an escape.
    const text = cell.text.startsWith("'") ? escapeFormula(cell.text) : cell.text;
    if (text.length <= MAX_CELL_LENGTH) return text === cell.text ? cell : { ...cell, text };
    throw new UserError(
      'Line %1, column %2 (%3) is longer than the %4 characters that a workbook holds in a cell. Export as CSV.',
      line,
      columns[index] ?? '',
      cells[0]?.text ?? '',
      MAX_CELL_LENGTH,
    );
  });
}

export function writeSheet(
  { columns, numberColumns = [], batches }: ExportSheet,
  format: ExportFormat,
  onRows?: (count: number) => void,
): AsyncGenerator<Uint8Array> {
  const isNumeric = columns.map((column) => numberColumns.includes(column));
  async function* cells(): AsyncGenerator<SpreadsheetCell[][]> {
    yield [columns.map((column) => cellOf(column, false))];
    let line = 1;
    for await (const batch of batches) {
      const rows = batch.map((row) =>
        columns.map((column, index) => cellOf(row[column], isNumeric[index] === true)),
      );
      yield format === 'xlsx' ? rows.map((row) => fitToWorkbook(row, ++line, columns)) : rows;
      onRows?.(batch.length);
    }
  }
  return FORMATS[format].write(cells());
}
