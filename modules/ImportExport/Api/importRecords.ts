import { savepoint } from '#framework/db';
import { FieldError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { ImportRun } from './Importers';
import type { Refusal } from './ImportReport';
import { RowSpool } from './RowSpool';
import { CellError, type Row } from './table';

const BATCH_SIZE = 500;

/** The rows that describe one thing, wherever they are in the file. @api */
export type Rows = readonly [Row, ...Row[]];

/** What became of a record, or of each of its rows. @api */
export type Outcome = Change | readonly Change[] | UserError;
type Change = 'created' | 'updated' | 'deleted';

/** @api */
export interface RecordKind<Item> {
  /** Any other column that has values is named in a note. Leave it out if nothing but the key is read. */
  columns?: readonly string[];
  numberColumns?: readonly string[];
  dateColumns?: readonly string[];
  /** The column that names a record in a refusal. */
  subjectColumn: string;
  /** The column of each field that a `FieldError` may blame, where the names differ. */
  fieldColumns?: Readonly<Record<string, string>>;
  /** Rows with the same key are one record. The default is the subject, in any case. @throws UserError */
  keyOf?(row: Row): string;
  /** @throws UserError, best a `CellError`, to refuse the record. */
  read(rows: Rows): Item | Promise<Item>;
  /** An outcome for each item, in order. If it throws a `UserError`, smaller batches find the item at fault. */
  write(items: readonly Item[]): Promise<Outcome[]>;
}

/** The row of a record that has just one. A row that is simply repeated counts once. @throws CellError @api */
export function onlyRow([first, ...others]: Rows): Row {
  for (const { line, cells } of others) {
    const columns = [...first.cells.keys(), ...cells.keys()];
    const column = columns.find((name) => cells.get(name) !== first.cells.get(name));
    if (column) throw new CellError(line, column, 'Line %1 gives the same record another value.', first.line);
  }
  return first;
}

/** Blames the error's cell, or else the column of its field. */
export function refusalOf(
  rows: readonly Row[],
  subject: string | undefined,
  error: UserError,
  columnOf: (field: string) => string | undefined,
): Refusal {
  const lines = rows.map(({ line }) => line);
  const { message } = error;
  if (error instanceof CellError) {
    return { lines: [...new Set([error.line, ...lines])], column: error.column, subject, message };
  }
  return { lines, column: error instanceof FieldError ? columnOf(error.field) : undefined, subject, message };
}

/** Blames the first row whose cells cannot be trusted. */
export function damageIn(rows: readonly Row[]): CellError | undefined {
  const broken = rows.find(({ problem }) => problem);
  return broken && new CellError(broken.line, '', '%1', broken.problem ?? '');
}

async function orError<T>(work: () => T | Promise<T>): Promise<T | UserError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof UserError) return error;
    throw error;
  }
}

class RecordImport<Item> {
  constructor(
    private readonly run: ImportRun,
    private readonly kind: RecordKind<Item>,
  ) {}

  async survey(spool: RowSpool): Promise<void> {
    const { table, report } = this.run;
    const { columns = table.columns, numberColumns = [], dateColumns = [] } = this.kind;
    const unused = new Map(table.columns.filter((name) => !columns.includes(name)).map((name) => [name, 0]));
    for await (const row of table.rows()) {
      const key = await orError(() => this.keyOf(row));
      if (key instanceof UserError) report.refuse(this.refusal([row], key));
      else spool.add(key, row);
      if (row.problem) continue;
      for (const [column, text] of row.cells) {
        if (numberColumns.includes(column)) table.numbers.observe(text);
        if (dateColumns.includes(column)) table.dates.observe(text);
        if (unused.has(column)) unused.set(column, (unused.get(column) ?? 0) + 1);
      }
    }
    for (const [column, count] of unused) {
      if (count > 0) report.warn(__('The column %1 is not imported (rows with a value: %2).', column, count));
    }
  }

  async save(records: readonly Rows[]): Promise<void> {
    const outcomes = new Map<Rows, Outcome>();
    const items = new Map<Rows, Item>();
    for (const rows of records) {
      const item = damageIn(rows) ?? (await orError(() => this.kind.read(rows)));
      if (item instanceof UserError) outcomes.set(rows, item);
      else items.set(rows, item);
    }
    const written = await this.run.commit(() => this.write([...items.values()]));
    for (const [index, rows] of [...items.keys()].entries()) outcomes.set(rows, written[index] ?? []);

    for (const rows of records) {
      const outcome = outcomes.get(rows) ?? [];
      if (outcome instanceof UserError) this.run.report.refuse(this.refusal(rows, outcome));
      else for (const change of [outcome].flat()) this.run.report[change]++;
    }
  }

  private keyOf(row: Row): string {
    const { subjectColumn } = this.kind;
    const subject = row.cells.get(subjectColumn);
    if (subject) return this.kind.keyOf?.(row) ?? subject.normalize('NFC').toLowerCase();
    throw damageIn([row]) ?? new CellError(row.line, subjectColumn, 'This cell must not be empty.');
  }

  private async write(items: readonly Item[]): Promise<Outcome[]> {
    if (items.length === 0) return [];
    const outcomes = await orError(() => savepoint(() => this.kind.write(items)));
    if (!(outcomes instanceof UserError)) return outcomes;
    if (items.length === 1) return [outcomes];
    const half = Math.ceil(items.length / 2);
    return [...(await this.write(items.slice(0, half))), ...(await this.write(items.slice(half)))];
  }

  private refusal(rows: Rows, error: UserError): Refusal {
    const { subjectColumn, fieldColumns } = this.kind;
    const columnOf = (field: string): string | undefined =>
      fieldColumns?.[field] ?? this.run.table.columns.find((column) => column === field);
    return refusalOf(rows, rows[0].cells.get(subjectColumn), error, columnOf);
  }
}

/**
 * The whole of most importers. It reads the file to its end, then writes batches, each record whole or not at all,
 * and takes care of the dry run, the progress and the report.
 * @api
 */
export async function importRecords<Item>(run: ImportRun, kind: RecordKind<Item>): Promise<void> {
  const records = new RecordImport(run, kind);
  const spool = new RowSpool();
  try {
    await records.survey(spool);
    const keys = [...spool.keys()];
    for (let start = 0; start < keys.length; start += BATCH_SIZE) {
      const batch = keys.slice(start, start + BATCH_SIZE);
      await records.save(batch.map((key) => spool.get(key) as readonly Row[] as Rows));
      run.report.progress(start + batch.length, keys.length);
    }
  } finally {
    spool.close();
  }
}
