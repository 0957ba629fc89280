import { CellError, readCell, type Row } from '#modules/ImportExport/Api/table';
import { readList } from './cellText';

/** Empty for the default scope. @api */
export function storeCodeOf(row: Row): string {
  const code = row.cells.get('store_view_code')?.toLowerCase() ?? '';
  return code === 'admin' ? '' : code;
}

/** Every row of one SKU, wherever it is in the file. `additional_attributes` has become cells. @api */
export class ProductRecord {
  constructor(
    readonly sku: string,
    readonly rows: readonly Row[],
    readonly separator: string,
  ) {}

  /** The row that gives a column's one value. @throws CellError when two of `rows` disagree. */
  rowWith(column: string, rows = this.rows): Row | undefined {
    let first: Row | undefined;
    for (const row of rows) {
      if (!row.cells.has(column)) continue;
      first ??= row;
      if (row.cells.get(column) === first.cells.get(column)) continue;
      throw new CellError(row.line, column, 'Line %1 gives the same SKU another value.', first.line);
    }
    return first;
  }

  /** A value that the product has once, whatever the store view. A `UserError` from `read` blames the cell. */
  value<T>(column: string, read: (text: string) => T): T | undefined {
    const row = this.rowWith(column);
    return row && readCell(row, column, read);
  }

  /** The items of a list, from all of its rows. */
  list<T>(column: string, read: (item: string) => T): T[] {
    const readItems = (text: string): T[] => readList(text, this.separator).map(read);
    return this.rows.flatMap((row) => readCell(row, column, readItems) ?? []);
  }
}
