import type { Deps } from '#framework/di';
import { UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { Products } from '#modules/Catalog/Api/Products';
import type { Exporter, ExportRow, ExportSheet } from '#modules/ImportExport/Api/Exporters';
import type { Importer, ImportRun } from '#modules/ImportExport/Api/Importers';
import { importRecords, onlyRow } from '#modules/ImportExport/Api/importRecords';
import { readCell } from '#modules/ImportExport/Api/table';
import { Stock } from '#modules/Inventory/Api/Stock';
import { parseStockInput } from '#modules/Inventory/Api/stockRules';
import { productPages, skuOf, withProducts } from './skuRows';
import {
  EXPORTED_STOCK_COLUMNS,
  readStock,
  STOCK_COLUMNS,
  STOCK_NUMBER_COLUMNS,
  stockCells,
} from './stockColumns';

/** What Magento's file of stock sources calls them. */
const SOURCE_COLUMNS: Readonly<Record<string, string>> = { qty: 'quantity', is_in_stock: 'status' };

function refuseOtherSource(code: string): void {
  if (code.toLowerCase() !== 'default') {
    throw new UserError('The shop has one stock, and no source "%1".', code);
  }
}

export default class StockFile implements Importer, Exporter {
  static inject = { products: Products, stock: Stock };
  readonly resource = 'Cerise_Catalog::products';
  readonly behaviors = ['append'] as const;
  readonly requiredColumns = ['sku'];

  constructor(private readonly deps: Deps<typeof StockFile>) {}

  label(): string {
    return __('Stock');
  }

  async execute(run: ImportRun): Promise<void> {
    const { table } = run;
    const nameOf = (column: string): string =>
      table.columns.includes(column) ? column : (SOURCE_COLUMNS[column] ?? column);
    const columns = STOCK_COLUMNS.map(nameOf);
    if (!columns.some((column) => table.columns.includes(column))) {
      throw new UserError('The header has no column of stock, such as "qty" or "is_in_stock".');
    }

    await importRecords(run, {
      columns: ['sku', 'source_code', ...columns],
      numberColumns: STOCK_NUMBER_COLUMNS.map(nameOf),
      subjectColumn: 'sku',
      read(rows) {
        for (const row of rows) readCell(row, 'source_code', refuseOtherSource);
        const row = onlyRow(rows);
        const stock = readStock((column, read) => readCell(row, nameOf(column), read), table.numbers);
        return { sku: skuOf(rows), stock: parseStockInput(stock ?? {}) };
      },
      write: (items) =>
        withProducts(this.deps.products, items, async (found) => {
          const changes = found.map(({ productId, stock }) => ({ ...stock, productId }));
          await this.deps.stock.save(changes, { reason: 'import' });
          return found.map(() => 'updated');
        }),
    });
  }

  async open(): Promise<ExportSheet> {
    return { columns: ['sku', ...EXPORTED_STOCK_COLUMNS], batches: this.batches() };
  }

  private async *batches(): AsyncGenerator<ExportRow[]> {
    for await (const page of productPages()) {
      const items = await this.deps.stock.getMany(page.map(({ id }) => id));
      yield page.flatMap(({ id, sku }) => {
        const item = items.get(id);
        return item ? { sku, ...stockCells(item) } : [];
      });
    }
  }
}
