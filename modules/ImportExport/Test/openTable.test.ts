import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { afterAll, expect, test } from 'vitest';
import type { TableOptions } from '../Api/table';
import { dateNotation } from '../Model/dateNotation';
import { numberNotation } from '../Model/numberNotation';
import { openTable } from '../Model/openTable';

const folder = mkdtempSync(join(tmpdir(), 'cerise-table-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function read(content: string | Buffer, options: TableOptions = {}) {
  const path = join(folder, 'table.csv');
  writeFileSync(path, content);
  const rows = [];
  for await (const row of (await openTable(path, ['sku'], options, 1)).rows()) {
    rows.push({ ...row, cells: Object.fromEntries(row.cells) });
  }
  return rows;
}

const CLEAN = 'sku,short_name\n007,"Café €\nCrème"\nB,24" screen\n';

test.each([
  ['as it is', CLEAN],
  ['with a byte-order mark', `\uFEFF${CLEAN}`],
  ['as UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['as UTF-16 without a mark', iconv.encode(CLEAN, 'utf-16be')],
  ['as Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['with semicolons', CLEAN.replaceAll(',', ';')],
  ['with tabs', CLEAN.replaceAll(',', '\t')],
  ['with Windows line ends', CLEAN.replaceAll('\n', '\r\n')],
  ['with old Mac line ends', CLEAN.replaceAll('\n', '\r')],
  ['with another header', CLEAN.replace('sku,short_name', ' SKU ,"Short Name"')],
  ['with a title and empty rows', `Stock list, May\n\n${CLEAN},\n\n`],
  ['with its header repeated', `${CLEAN}sku,short_name`],
])('a file saved %s gives the same cells', async (_name, content) => {
  expect((await read(content)).map((row) => row.cells)).toEqual([
    { sku: '007', short_name: 'Café €\nCrème' },
    { sku: 'B', short_name: '24" screen' },
  ]);
});

test('a row knows the line at which it starts, and whether its cells fit the header', async () => {
  const rows = await read('sku,name\r\n\r\nA,"two\r\nlines"\r\nB,red,wine\r\nC\r\n');
  expect(rows.map(({ line, problem }) => [line, problem])).toEqual([
    [3, undefined],
    [5, expect.stringContaining('Cell 3 is under no heading')],
    [6, 'The row has 1 cells, and the header has 2.'],
  ]);
});

test.each([
  ['', 'is empty'],
  ['name,price\nA,1', 'header with these columns: sku'],
  ['sku,Name,name\nA,1,2', 'the column "name" twice'],
  ['sku,name\nA,ok\nB,"open\nC,x\n', 'line 3 is never closed'],
  ['sku,name\nA,ok\nB,"open\nC,"x"\n', 'line 3 is never closed'],
  ['PK\x03\x04', 'Save it as CSV'],
  ['sku\n'.padEnd(2 ** 21, 'a'), 'larger than 1 MB'],
])('unusable file %# is refused with its cause', async (content, cause) => {
  await expect(read(content)).rejects.toThrow(cause);
});

test('another code page is not guessed, and an option settles it', async () => {
  const russian = iconv.encode('sku,name\nA,Куртка\n', 'windows-1251');
  await expect(read(russian)).rejects.toThrow(/line 2 .* --encoding/);
  expect((await read(russian, { encoding: 'windows-1251' }))[0]?.cells.name).toBe('Куртка');
});

test('numbers are read in any spelling that leaves no doubt', () => {
  const spellings = ['1234.5', '1234,5', '1,234.5', '1.234,5', '1 234,5', "1'234.5", '+1234.5', '1.2345E+03'];
  expect(new Set(spellings.map(numberNotation(undefined, false).read))).toEqual(new Set(['1234.5']));
  expect(() => numberNotation(undefined, true).read('12.3.4')).toThrow('is not a number');
});

test("1,234 is settled by the file's other numbers or by an option, and otherwise refused", () => {
  const numbers = numberNotation(undefined, true);
  expect(() => numbers.read('1,234')).toThrow('may mean 1234 or 1.234. Settle it with --decimal');
  numbers.observe('9,50');
  expect([numbers.read('1,234'), numbers.read('1.234')]).toEqual(['1.234', '1234']);
  expect(numberNotation('.', false).read('1,234')).toBe('1234');
});

test("01/02/30 is settled by the file's other dates or by an option, and otherwise refused", () => {
  const dates = dateNotation(undefined);
  const spellings = [
    '2030-05-28',
    '2030-05-28 00:00:00',
    '28.5.2030',
    '5/28/30',
    '28 May 2030',
    'May 28, 2030',
  ];
  expect(new Set(spellings.map(dates.read))).toEqual(new Set(['2030-05-28']));
  expect(() => dates.read('01/02/30')).toThrow('--date-order');
  expect(() => dates.read('2030-02-30')).toThrow('is not a date');
  dates.observe('10/25/16, 3:04 PM');
  expect(dates.read('01/02/30, 3:04 PM')).toBe('2030-01-02 15:04:00');
  expect(dateNotation('dmy').read('01/02/30')).toBe('2030-02-01');
});
