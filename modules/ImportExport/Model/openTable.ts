import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { unescapeFormula } from '#modules/Ui/Api/spreadsheet';
import type { Row, Table, TableOptions } from '../Api/table';
import { dateNotation } from './dateNotation';
import { openCsv } from './openCsv';
import { columnName, type Source, type SourceRecord } from './source';
import { openXlsx } from './Xlsx/openXlsx';

const ZIP_START = '504b0304';

async function checkSize(path: string, maxMegabytes: number): Promise<void> {
  const stats = await stat(path).catch(() => undefined);
  if (!stats?.isFile()) throw new UserError('There is no file "%1".', path);
  if (stats.size === 0) throw new UserError('The file is empty.');
  if (stats.size > maxMegabytes * 1024 * 1024) {
    throw new UserError('The file is larger than %1 MB. Split it.', maxMegabytes);
  }
}

function toRow({ line, cells, problem }: SourceRecord, columns: string[]): Row {
  const row: Row = { line, cells: new Map(), problem };
  for (const [index, cell] of cells.entries()) {
    const text = unescapeFormula(cell).trim();
    const column = columns[index];
    if (text === '') continue;
    if (column) row.cells.set(column, text);
    else {
      row.problem = __(
        'Cell %1 is under no heading. Does a value with a separator in it lack its quotes?',
        index + 1,
      );
    }
    if (/[\0\uFFFD]/.test(text)) row.problem = __('Cell %1 holds a damaged character.', index + 1);
  }
  const needed = columns.findLastIndex((column) => column !== '') + 1;
  if (row.cells.size > 0 && cells.length < needed) {
    row.problem = __('The row has %1 cells, and the header has %2.', cells.length, needed);
  }
  return row;
}

async function* rowsOf(source: Source): AsyncGenerator<Row> {
  const { line, columns } = source.header;
  for await (const record of source.records()) {
    const isHeader = columns.every((column, index) => columnName(record.cells[index] ?? '') === column);
    if (record.line <= line || isHeader) continue;
    const row = toRow(record, columns);
    if (row.cells.size > 0 || row.problem) yield row;
  }
}

/** The one place that reads a tabular file, however it was saved. */
export async function openTable(
  path: string,
  required: readonly string[],
  options: TableOptions,
  maxMegabytes: number,
): Promise<Table & { close(): void }> {
  await checkSize(path, maxMegabytes);
  const isZip = (await buffer(createReadStream(path, { end: 3 }))).toString('hex') === ZIP_START;
  const source = await (isZip
    ? openXlsx(path, required, options, maxMegabytes)
    : openCsv(path, required, options));
  const close = (): void => source.close?.();

  const columns = source.header.columns.filter((column) => column !== '');
  const repeated = columns.find((column, index) => columns.indexOf(column) !== index);
  if (repeated) {
    close();
    throw new UserError('The header at line %1 has the column "%2" twice.', source.header.line, repeated);
  }
  const dates = dateNotation(options.dateOrder);
  return { columns, numbers: source.numbers, dates, rows: () => rowsOf(source), close };
}
