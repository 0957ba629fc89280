import type { ProductInput } from '#modules/Catalog/Api/product';
import type { ImportRun } from '#modules/ImportExport/Api/Importers';
import type { Row } from '#modules/ImportExport/Api/table';
import type { ProductRecord } from './ProductRecord';

/** What the whole file holds in one column. @api */
export interface ColumnProfile {
  /** The number of rows with a value. */
  count: number;
  /** The different values, or the first thousand of them. */
  samples: Set<string>;
  maxLength: number;
  hasList: boolean;
  isInStoreRow: boolean;
  isAxis: boolean;
}

/** The file, after it has been read once. @api */
export interface ProductFile {
  /** The columns that no `ProductColumns` claims. Each is an attribute, or will become one. */
  readonly attributeColumns: ReadonlyMap<string, ColumnProfile>;
  has(sku: string): boolean;
  record(sku: string): ProductRecord | undefined;
}

/** Products that are saved in one transaction. It is started again without those that are refused. @api */
export interface ProductBatch extends Omit<ImportRun, 'report'> {
  records: readonly ProductRecord[];
  source: ProductFile;
  /** Call it for everything that you create, so that it is listed, and undone if its product is refused. */
  define(heading: string, name: string): void;
  /** Shown once in an import, if the batch is kept. */
  warn(message: string): void;
}

/** @api */
export interface ProductDraft {
  input: ProductInput;
  /** Runs in the batch's transaction, once it is certain that the product is kept. */
  whenSaved: (() => Promise<void>)[];
}

/** Fills in its part of one product. @throws UserError, best a `CellError`, to refuse the product. @api */
export type ColumnReader = (record: ProductRecord, draft: ProductDraft) => void | Promise<void>;

/** Reads some columns of the product file. Add it to the `columns` of `ProductImporter`. @api */
export interface ProductColumns {
  readonly columns: readonly string[];
  /** Those of them that hold one number, and so show the file's decimal mark. */
  readonly numberColumns?: readonly string[];
  /** For a product type: the SKUs that must be saved first, and the attributes that tell them apart. */
  dependencies?(row: Row, separator: string): { skus: string[]; axes?: string[] };
  /** Loads what a batch needs, at once. */
  begin(batch: ProductBatch): ColumnReader | Promise<ColumnReader>;
}
