import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { Attribute, InputType } from '#modules/Eav/Api/attribute';
import type { ImportRun } from '#modules/ImportExport/Api/Importers';
import { RowSpool } from '#modules/ImportExport/Api/RowSpool';
import { EMPTY_VALUE, type Notation, type Row } from '#modules/ImportExport/Api/table';
import type { ColumnProfile, ProductColumns, ProductFile } from '../Api/productColumns';
import { ProductRecord, storeCodeOf } from '../Api/ProductRecord';
import { keyOf, readPairs } from '../Api/cellText';
import { attributeCodeOf, DERIVED_COLUMNS, FEATURE_COLUMNS } from './magentoColumns';

const MAX_SAMPLES = 1_000;
const MAX_ATTRIBUTES = 2_000;
const MAX_DEPTH = 5;

/** Reads the whole file before anything is written. The rows wait on disk, and only their SKUs stay in memory. */
export class SurveyedFile implements ProductFile {
  readonly attributeColumns = new Map<string, ColumnProfile>();
  private readonly spool = new RowSpool();
  private readonly usedColumns = new Set<string>();
  private readonly unusedColumns = new Map<string, number>();
  private readonly axes = new Set<string>();
  private readonly notations = new Map<string, Notation | undefined>();
  private readonly claimed: Set<string>;
  private readonly types: readonly ProductColumns[];
  private readonly separator: string;

  constructor(
    private readonly run: ImportRun,
    private readonly handlers: readonly ProductColumns[],
    attributes: readonly Attribute[],
  ) {
    const { numbers, dates } = run.table;
    const byInput: Partial<Record<InputType, Notation>> = {
      price: numbers,
      weight: numbers,
      number: numbers,
      date: dates,
      datetime: dates,
    };
    for (const { code, input } of attributes) this.notations.set(code, byInput[input]);
    for (const column of handlers.flatMap((handler) => handler.numberColumns ?? [])) {
      this.notations.set(column, numbers);
    }
    for (const column of ['created_at', 'updated_at']) this.notations.set(column, dates);
    this.claimed = new Set(handlers.flatMap((handler) => handler.columns));
    this.separator = run.options.separator || ',';
    this.types = handlers.filter((handler) => handler.dependencies);
  }

  get size(): number {
    return this.spool.size;
  }

  /** Those that the file has work for. */
  neededHandlers(): ProductColumns[] {
    return this.handlers.filter(({ columns, isAlwaysNeeded }) => isAlwaysNeeded || this.usesAnyOf(columns));
  }

  async read(): Promise<void> {
    for await (const row of this.run.table.rows()) this.add(row);
    for (const [column, profile] of this.attributeColumns) profile.isAxis = this.axes.has(column);
    for (const [column, count] of this.unusedColumns) {
      const phrase = DERIVED_COLUMNS.has(column)
        ? 'The column %1 is not imported, as the shop works it out itself (rows with a value: %2).'
        : 'The column %1 is not imported, as the shop has no use for it (rows with a value: %2).';
      this.run.report.warn(__(phrase, column, count));
    }
  }

  has(sku: string): boolean {
    return this.spool.has(keyOf(sku));
  }

  record(sku: string): ProductRecord | undefined {
    const rows = this.spool.get(keyOf(sku));
    return rows[0] && new ProductRecord(rows[0].cells.get('sku') ?? sku, rows, this.separator);
  }

  hasParts(record: ProductRecord): boolean {
    return this.childSkus(record).length > 0;
  }

  havePartsAmong(records: readonly ProductRecord[], others: readonly ProductRecord[]): boolean {
    const keys = this.partKeys(records);
    return keys.size > 0 && others.some(({ sku }) => keys.has(keyOf(sku)));
  }

  /** The file's products that these are made of, apart from those that are among them. */
  partsOf(records: readonly ProductRecord[]): ProductRecord[] {
    const keys = this.partKeys(records);
    for (const { sku } of records) keys.delete(keyOf(sku));
    return [...keys].flatMap((key) => this.record(key) ?? []);
  }

  /** In the file's order, but that a product's children come before it. */
  *records(): Generator<ProductRecord> {
    const given = new Set<string>();
    for (const sku of this.spool.keys()) yield* this.withDependencies(sku, given, 0);
  }

  close(): void {
    this.spool.close();
    for (const handler of this.handlers) handler.end?.(this);
  }

  private usesAnyOf(columns: readonly string[]): boolean {
    return columns.some((column) => this.usedColumns.has(column));
  }

  private *withDependencies(sku: string, given: Set<string>, depth: number): Generator<ProductRecord> {
    const record = given.has(keyOf(sku)) || depth > MAX_DEPTH ? undefined : this.record(sku);
    if (!record) return;
    given.add(keyOf(sku));
    for (const child of this.childSkus(record)) yield* this.withDependencies(child, given, depth + 1);
    yield record;
  }

  private partKeys(records: readonly ProductRecord[]): Set<string> {
    return new Set(records.flatMap((record) => this.childSkus(record)).map(keyOf));
  }

  private childSkus({ rows }: ProductRecord): string[] {
    if (!this.types.some(({ columns }) => this.usesAnyOf(columns))) return [];
    return rows.flatMap((row) => this.dependenciesOf(row)).flatMap(({ skus }) => skus);
  }

  private dependenciesOf(row: Row): { skus: string[]; axes?: string[] }[] {
    try {
      return this.types
        .filter(({ columns }) => columns.some((column) => row.cells.has(column)))
        .flatMap((handler) => handler.dependencies?.(row, this.separator) ?? []);
    } catch (error) {
      // The same cell refuses the product when its turn comes.
      if (error instanceof UserError) return [];
      throw error;
    }
  }

  private add(row: Row): void {
    const sku = row.cells.get('sku');
    if (!sku) {
      return this.run.report.refuse({ lines: [row.line], message: row.problem ?? __('The row has no SKU.') });
    }
    this.expandAdditionalAttributes(row);
    if (!row.problem) {
      for (const [column, text] of row.cells) this.observe(row, column, text);
      for (const axis of this.dependenciesOf(row).flatMap(({ axes = [] }) => axes)) this.axes.add(axis);
    }
    this.spool.add(keyOf(sku), row);
  }

  private expandAdditionalAttributes(row: Row): void {
    const text = row.cells.get('additional_attributes');
    if (!text) return;
    row.cells.delete('additional_attributes');
    try {
      for (const [code, value] of readPairs(text, this.separator)) {
        if (code === 'sku') throw new UserError('The SKU belongs in a column of its own.');
        if (value !== '') row.cells.set(code, value);
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      row.problem ??= `additional_attributes: ${error.message}`;
    }
  }

  private observe(row: Row, column: string, text: string): void {
    const code = attributeCodeOf(column);
    this.notations.get(code)?.observe(text);
    if (this.claimed.has(column)) return void this.usedColumns.add(column);
    if (DERIVED_COLUMNS.has(column) || (FEATURE_COLUMNS.has(column) && !this.notations.has(code))) {
      this.unusedColumns.set(column, (this.unusedColumns.get(column) ?? 0) + 1);
      return;
    }
    const profile = this.profileOf(column);
    if (text === EMPTY_VALUE) return;
    profile.count++;
    profile.hasList ||= text.includes('|');
    profile.isInStoreRow ||= storeCodeOf(row) !== '';
    for (const item of text.split('|')) profile.maxLength = Math.max(profile.maxLength, item.length);
    if (profile.samples.size < MAX_SAMPLES) profile.samples.add(text.slice(0, 80).toLowerCase());
  }

  private profileOf(column: string): ColumnProfile {
    let profile = this.attributeColumns.get(column);
    if (!profile) {
      if (this.attributeColumns.size === MAX_ATTRIBUTES) {
        throw new UserError('The file names more than %1 attributes.', MAX_ATTRIBUTES);
      }
      profile = {
        count: 0,
        samples: new Set(),
        maxLength: 0,
        hasList: false,
        isInStoreRow: false,
        isAxis: false,
      };
      this.attributeColumns.set(column, profile);
    }
    return profile;
  }
}
