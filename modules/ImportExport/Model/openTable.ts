import { stat } from 'node:fs/promises';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { Row, Table, TableOptions } from '../Api/table';
import { csvRecords, type CsvRecord } from './csvRecords';
import { dateNotation } from './dateNotation';
import { decodeText, detectEncoding } from './decodeText';
import { numberNotation } from './numberNotation';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 30;

interface Header {
  line: number;
  delimiter: string;
  columns: string[];
}

function columnName(cell: string): string {
  return cell
    .replace(/^[\s"#]+|[\s"]+$/g, '')
    .toLowerCase()
    .replace(/[\s-]+/g, '_');
}

async function checkSize(path: string, maxMegabytes: number): Promise<void> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) throw new UserError('There is no file "%1".', path);
  if (stats.size === 0) throw new UserError('The file is empty.');
  if (stats.size > maxMegabytes * 1024 * 1024)
    throw new UserError('The file is larger than %1 MB. Split it.', maxMegabytes);
}

async function findHeader(
  text: AsyncIterable<string>,
  required: readonly string[],
  delimiters: string[],
): Promise<Header> {
  let start = '';
  for await (const piece of text) {
    start += piece;
    if (start.length > 200_000) break;
  }
  for (const [index, line] of start.split('\n', MAX_TITLE_LINES).entries()) {
    const [best] = delimiters
      .map((delimiter) => ({ line: index + 1, delimiter, columns: line.split(delimiter).map(columnName) }))
      .filter(({ columns }) => required.every((column) => columns.includes(column)))
      .sort((one, other) => other.columns.length - one.columns.length);
    if (best) return best;
  }
  throw new UserError(
    'None of the first %1 lines is a header with these columns: %2.',
    MAX_TITLE_LINES,
    required.join(', '),
  );
}

function toRow({ line, cells }: CsvRecord, columns: string[]): Row {
  const row: Row = { line, cells: new Map() };
  for (const [index, cell] of cells.entries()) {
    const text = cell.trim();
    const column = columns[index];
    if (text === '') continue;
    if (column) row.cells.set(column, text);
    else
      row.problem = __(
        'Cell %1 is under no heading. Does a value with a separator in it lack its quotes?',
        index + 1,
      );
    if (/[\0\uFFFD]/.test(text)) row.problem = __('Cell %1 holds a damaged character.', index + 1);
  }
  const needed = columns.findLastIndex((column) => column !== '') + 1;
  if (row.cells.size > 0 && cells.length < needed) {
    row.problem = __('The row has %1 cells, and the header has %2.', cells.length, needed);
  }
  return row;
}

/** The one place that reads a tabular file, however it was saved. */
export async function openTable(
  path: string,
  required: readonly string[],
  options: TableOptions,
  maxMegabytes: number,
): Promise<Table> {
  await checkSize(path, maxMegabytes);
  const encoding = await detectEncoding(path, options.encoding);
  const header = await findHeader(
    decodeText(path, encoding),
    required,
    options.delimiter ? [options.delimiter] : DELIMITERS,
  );
  const columns = header.columns.filter((column) => column !== '');
  const repeated = columns.find((column, index) => columns.indexOf(column) !== index);
  if (repeated)
    throw new UserError('The header at line %1 has the column "%2" twice.', header.line, repeated);

  return {
    columns,
    // Magento's own files have commas between cells and a decimal point.
    numbers: numberNotation(options.decimal, header.delimiter === ','),
    dates: dateNotation(options.dateOrder),
    async *rows() {
      for await (const record of csvRecords(decodeText(path, encoding), header.delimiter)) {
        const isHeader = header.columns.every(
          (column, index) => columnName(record.cells[index] ?? '') === column,
        );
        if (record.line <= header.line || isHeader) continue;
        const row = toRow(record, header.columns);
        if (row.cells.size > 0 || row.problem) yield row;
      }
    },
  };
}
