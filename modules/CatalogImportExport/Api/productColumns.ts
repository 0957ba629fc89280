import type { Product, ProductInput } from '#modules/Catalog/Api/product';
import type { ExportOptions, ExportRow } from '#modules/ImportExport/Api/Exporters';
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
export interface ProductBatch extends Omit<ImportRun, 'report' | 'commit'> {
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
  /** Runs in the batch's transaction, once it is certain that the product is kept. Never in a dry run. */
  whenSaved: (() => Promise<void>)[];
}

/** Fills in its part of one product. @throws UserError, best a `CellError`, to refuse the product. @api */
export type ColumnReader = (record: ProductRecord, draft: ProductDraft) => void | Promise<void>;

/** Fills in its cells of one product. `rowOf()` is the default row, and `rowOf(id)` adds a store view's. @api */
export type ColumnWriter = (product: Product, rowOf: (storeId?: number) => ExportRow) => void | Promise<void>;

/** One part of an export. @api */
export interface ProductCells {
  columns: readonly string[];
  numberColumns?: readonly string[];
  /** Loads what a batch needs, at once. The products have their default values. */
  begin(products: readonly Product[]): ColumnWriter | Promise<ColumnWriter>;
}

/** Reads and writes some columns of the product file. Add it to the `columns` of `ProductColumnPool`. @api */
export interface ProductColumns {
  /** It is left out of an import whose file has no value in any of them. */
  readonly columns: readonly string[];
  /** Keeps it in every import. */
  readonly isAlwaysNeeded?: boolean;
  /** Those of them that hold one number, and so show the file's decimal mark. */
  readonly numberColumns?: readonly string[];
  /** For a product type: the SKUs that must be saved first, and the attributes that tell them apart. */
  dependencies?(row: Row, separator: string): { skus: string[]; axes?: string[] };
  /** Loads what a batch needs, at once. */
  begin(batch: ProductBatch): ColumnReader | Promise<ColumnReader>;
  openExport?(options: ExportOptions): ProductCells | Promise<ProductCells>;
  /** Frees what it has kept for the file. */
  end?(source: ProductFile): void;
}
