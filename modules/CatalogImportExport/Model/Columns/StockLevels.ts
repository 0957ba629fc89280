import type { ColumnReader, ProductBatch, ProductCells, ProductColumns } from '../../Api/productColumns';
import {
  EXPORTED_STOCK_COLUMNS,
  readStock,
  STOCK_COLUMNS,
  STOCK_NUMBER_COLUMNS,
  stockCells,
} from '../stockColumns';

export default class StockLevels implements ProductColumns {
  readonly columns = STOCK_COLUMNS;
  readonly numberColumns = STOCK_NUMBER_COLUMNS;

  begin({ table }: ProductBatch): ColumnReader {
    return (record, { input }) => {
      input.stock = readStock((column, read) => record.value(column, read), table.numbers);
    };
  }

  openExport(): ProductCells {
    return {
      columns: EXPORTED_STOCK_COLUMNS,
      begin: () => (product, rowOf) => void Object.assign(rowOf(), stockCells(product.stock)),
    };
  }
}
