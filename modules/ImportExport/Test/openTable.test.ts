import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { afterAll, expect, test } from 'vitest';
import writeXlsxFile, { type SheetData } from 'write-excel-file/node';
import type { Table, TableOptions } from '../Api/table';
import { dateNotation } from '../Model/dateNotation';
import { numberNotation } from '../Model/numberNotation';
import { openTable } from '../Model/openTable';

const folder = mkdtempSync(join(tmpdir(), 'cerise-table-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function read(content: string | Buffer, options: TableOptions = {}) {
  const path = join(folder, 'table.csv');
  writeFileSync(path, content);
  const rows = [];
  const table = await openTable(path, ['sku'], options, 1);
  try {
    for await (const row of table.rows()) rows.push({ ...row, cells: Object.fromEntries(row.cells) });
  } finally {
    table.close();
  }
  return Object.defineProperty(rows, 'table', { value: table }) as typeof rows & { table: Table };
}

/** A workbook that another library has written. */
async function workbook(sheets: Record<string, SheetData>): Promise<Buffer> {
  return writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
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

test("a workbook's cells are read as they are shown, without the noise of binary fractions", async () => {
  const rows = await read(
    await workbook({
      Notes: [['Nothing to import']],
      Products: [
        ['Stock list'],
        [],
        ['SKU', 'Short Name', 'price', 'weight', 'from', 'zip', 'rate', 'online', 'empty'],
        [
          12345,
          'Café €\r\nCrème',
          19.99 * 3,
          1.234,
          { value: new Date('2030-02-01'), type: Date, format: 'dd/mm/yyyy' },
          { value: 2134, type: Number, format: '00000' },
          { value: 0.075, type: Number, format: '0.0%' },
          true,
        ],
        [4006381333931000, null, '9,50', '1,250'],
      ],
    }),
  );
  expect(rows.map(({ line, problem }) => [line, problem])).toEqual([
    [4, undefined],
    [5, undefined],
  ]);
  expect(rows[0]?.cells).toEqual({
    sku: '12345',
    short_name: 'Café €\nCrème',
    price: '59.97',
    weight: '1.234',
    from: '2030-02-01',
    zip: '02134',
    rate: '7.5%',
    online: 'TRUE',
  });
  expect(rows[1]?.cells.sku).toBe('4.00638E+15');
  const { numbers } = rows.table;
  for (const text of ['59.97', '1.234', '9,50', '1,250']) numbers.observe(text);
  expect(['1.234', '1,250'].map(numbers.read)).toEqual(['1.234', '1.250']);
});

test('a workbook that leaves a doubt is refused with its cause', async () => {
  const twoSheets = await workbook({ May: [['sku'], ['A']], June: [['sku'], ['B']] });
  await expect(read(twoSheets)).rejects.toThrow('"May", "June". Choose one with --sheet');
  expect((await read(twoSheets, { sheet: 'june' }))[0]?.cells).toEqual({ sku: 'B' });
  await expect(read(twoSheets.subarray(0, 900))).rejects.toThrow('is damaged');

  const merged = await workbook({
    A: [
      ['sku', 'price'],
      ['A', { value: 5, rowSpan: 2 }],
      ['B', null],
    ],
  });
  await expect(read(merged)).rejects.toThrow('B2:B3 are merged');
  const swollen = await workbook({
    A: [['sku'], ...Array.from({ length: 50 }, (_, row) => [`${row}`.padEnd(30_000, 'a')])],
  });
  await expect(read(swollen)).rejects.toThrow('Unpacked, the workbook is larger than 1 MB');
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
  const spellings = [
    '1234.5',
    '1234,5',
    '1,234.5',
    '1.234,5',
    '1 234,5',
    "1'234.5",
    '+1234.5',
    '１２３４．５',
    '1.2345E+03',
  ];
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
