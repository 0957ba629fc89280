import { UserError } from '#framework/error';
import { readChoice, type Notation, type TableOptions } from '../../Api/table';
import { numberNotation } from '../numberNotation';
import { columnName, MAX_TITLE_LINES, missingHeader, type Header, type Source } from '../source';
import { Archive } from './Archive';
import { SheetReader } from './SheetReader';
import { readWorkbook, SharedStrings, type Workbook } from './workbook';

/** A number cell is never in doubt, and says nothing about how the numbers in text cells are spelled. */
function workbookNumbers(fractions: ReadonlySet<string>, inText: Notation): Notation {
  return {
    observe: (text) => (fractions.has(text) ? undefined : inText.observe(text)),
    read: (text) => (fractions.has(text) ? text : inText.read(text)),
  };
}

async function findSheet(
  archive: Archive,
  workbook: Workbook,
  required: readonly string[],
  wanted: string | undefined,
): Promise<{ part: string; header: Header }> {
  const sheets = wanted
    ? [
        readChoice(
          wanted,
          workbook.sheets.map((sheet) => [sheet.name, sheet]),
        ),
      ]
    : workbook.sheets.filter(({ isHidden }) => !isHidden);
  const found: { name: string; part: string; header: Header }[] = [];
  for (const { name, part } of sheets) {
    for await (const { line, cells } of new SheetReader(workbook).records(archive, part)) {
      if (line > MAX_TITLE_LINES) break;
      const columns = cells.map(columnName);
      if (!required.every((column) => columns.includes(column))) continue;
      found.push({ name, part, header: { line, columns } });
      break;
    }
  }
  if (found.length > 1) {
    const names = found.map(({ name }) => `"${name}"`).join(', ');
    throw new UserError('Several sheets could be imported: %1. Choose one with --sheet.', names);
  }
  if (!found[0]) throw missingHeader(required);
  return found[0];
}

export async function openXlsx(
  path: string,
  required: readonly string[],
  options: TableOptions,
  maxMegabytes: number,
): Promise<Source> {
  const archive = await Archive.open(path, maxMegabytes);
  const strings = new SharedStrings();
  const close = (): void => {
    strings.close();
    archive.close();
  };
  try {
    const workbook = await readWorkbook(archive, strings);
    const { part, header } = await findSheet(archive, workbook, required, options.sheet);
    const fractions = new Set<string>();
    return {
      header,
      numbers: workbookNumbers(fractions, numberNotation(options.decimal, false)),
      records: () => new SheetReader(workbook, header, fractions).records(archive, part),
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}
