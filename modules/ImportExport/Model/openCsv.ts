import type { TableOptions } from '../Api/table';
import { csvRecords } from './csvRecords';
import { decodeText, detectEncoding } from './decodeText';
import { numberNotation } from './numberNotation';
import { columnName, MAX_TITLE_LINES, missingHeader, type Header, type Source } from './source';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_START_LENGTH = 200_000;

async function findHeader(
  text: AsyncIterable<string>,
  required: readonly string[],
  delimiters: string[],
): Promise<Header & { delimiter: string }> {
  let start = '';
  for await (const piece of text) {
    start += piece;
    if (start.length > MAX_START_LENGTH) break;
  }
  for (const [index, line] of start.split('\n', MAX_TITLE_LINES).entries()) {
    const [best] = delimiters
      .map((delimiter) => ({ line: index + 1, delimiter, columns: line.split(delimiter).map(columnName) }))
      .filter(({ columns }) => required.every((column) => columns.includes(column)))
      .sort((one, other) => other.columns.length - one.columns.length);
    if (best) return best;
  }
  throw missingHeader(required);
}

export async function openCsv(
  path: string,
  required: readonly string[],
  options: TableOptions,
): Promise<Source> {
  const encoding = await detectEncoding(path, options.encoding);
  const delimiters = options.delimiter ? [options.delimiter] : DELIMITERS;
  const header = await findHeader(decodeText(path, encoding), required, delimiters);
  return {
    header,
    // Magento's own files have commas between cells and a decimal point.
    numbers: numberNotation(options.decimal, header.delimiter === ','),
    records: () => csvRecords(decodeText(path, encoding), header.delimiter),
  };
}
