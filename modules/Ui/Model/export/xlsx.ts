import { escapeHtml } from '#framework/http';
import type { Cell } from './cells';

const PROLOG = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

export const XLSX_TYPE = `${CONTENT}.sheet`;
/** A sheet's rows, less the heading. */
export const MAX_XLSX_ROWS = 1_048_575;

export const MAX_CELL_LENGTH = 32_767;
const DAY_MS = 86_400_000;
const DAYS_FROM_1900_TO_1970 = 25_569;
/** Positions in `cellXfs`. */
const STYLE = { text: 1, day: 2, moment: 3 };

function relationships(targets: Record<string, string>): string {
  const entries = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${RELATION}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${entries.join('')}</Relationships>`;
}

const FIXED_PARTS: Readonly<Record<string, string>> = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${CONTENT}.sheet.main+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${CONTENT}.styles+xml"/>
    <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${CONTENT}.worksheet+xml"/></Types>`,
  '_rels/.rels': relationships({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relationships({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATION}">
    <sheets><sheet name="Export" sheetId="1" r:id="worksheet"/></sheets></workbook>`,
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}">
    <fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>
    <fills count="1"><fill><patternFill patternType="none"/></fill></fills>
    <borders count="1"><border/></borders>
    <cellStyleXfs count="1"><xf/></cellStyleXfs>
    <cellXfs count="4"><xf numFmtId="0"/><xf numFmtId="49" applyNumberFormat="1"/>
      <xf numFmtId="14" applyNumberFormat="1"/><xf numFmtId="22" applyNumberFormat="1"/></cellXfs></styleSheet>`,
};

function columnName(index: number): string {
  const prefix = index >= 26 ? columnName(Math.floor(index / 26) - 1) : '';
  return prefix + String.fromCharCode(65 + (index % 26));
}

/** Text is an inline string with the Text format, which is never calculated. */
function cellXml({ type, text }: Cell, reference: string): string {
  if (type === 'number') return `<c r="${reference}"><v>${text}</v></c>`;
  if (type === 'date') {
    const isDay = text.length === 10;
    const serial = Date.parse(isDay ? text : `${text.replace(' ', 'T')}Z`) / DAY_MS + DAYS_FROM_1900_TO_1970;
    return `<c r="${reference}" s="${isDay ? STYLE.day : STYLE.moment}"><v>${serial}</v></c>`;
  }
  const storable = text
    .slice(0, MAX_CELL_LENGTH)
    .replace(/[^\t\n\r\x20-\uFFFD]/g, '')
    // A workbook reads _x0041_ as the letter A.
    .replace(/_(?=x[\da-fA-F]{4}_)/g, '_x005F_');
  const content = `<is><t xml:space="preserve">${escapeHtml(storable)}</t></is>`;
  return `<c r="${reference}" s="${STYLE.text}" t="inlineStr">${content}</c>`;
}

function rowXml(cells: readonly Cell[], number: number): string {
  return `<row r="${number}">${cells.map((cell, index) => cellXml(cell, columnName(index) + number)).join('')}</row>`;
}

/** Spreadsheet libraries hold the whole sheet in memory. This holds one batch. */
export async function* writeXlsx(batches: AsyncIterable<Cell[][]>): AsyncGenerator<Uint8Array> {
  const { Zip, ZipDeflate } = await import('fflate');
  const output: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    output.push(chunk);
  });
  const addPart = (path: string): ((xml: string, isLast?: boolean) => void) => {
    const part = new ZipDeflate(path, { level: 3 });
    zip.add(part);
    return (xml, isLast) => part.push(Buffer.from(xml), isLast);
  };

  for (const [path, xml] of Object.entries(FIXED_PARTS)) addPart(path)(PROLOG + xml, true);
  const write = addPart('xl/worksheets/sheet1.xml');
  write(`${PROLOG}<worksheet xmlns="${MAIN}">`);
  write('<sheetFormatPr defaultColWidth="20" defaultRowHeight="15"/><sheetData>');
  let number = 0;
  for await (const rows of batches) {
    write(rows.map((cells) => rowXml(cells, ++number)).join(''));
    yield* output.splice(0);
  }
  write('</sheetData></worksheet>', true);
  zip.end();
  yield* output;
}
