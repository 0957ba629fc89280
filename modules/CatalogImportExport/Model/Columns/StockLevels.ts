import { readBoolean } from '#modules/ImportExport/Api/table';
import type { StockInput } from '#modules/Inventory/Api/Stock';
import type { ColumnReader, ProductBatch, ProductColumns } from '../../Api/productColumns';

/** Each setting's column, and the column that makes it follow the configuration instead. */
const SETTINGS = {
  manageStock: ['manage_stock', 'use_config_manage_stock'],
  backorders: ['allow_backorders', 'use_config_backorders'],
  minQty: ['out_of_stock_qty', 'use_config_min_qty'],
  minSaleQty: ['min_cart_qty', 'use_config_min_sale_qty'],
  maxSaleQty: ['max_cart_qty', 'use_config_max_sale_qty'],
  notifyStockQty: ['notify_on_stock_below', 'use_config_notify_stock_qty'],
  qtyIncrements: ['qty_increments', 'use_config_qty_increments'],
  hasIncrements: ['enable_qty_increments', 'use_config_enable_qty_inc'],
} as const;

export default class StockLevels implements ProductColumns {
  readonly columns = ['qty', 'is_in_stock', 'is_qty_decimal', ...Object.values(SETTINGS).flat()];
  readonly numberColumns = ['qty', 'out_of_stock_qty', 'min_cart_qty', 'max_cart_qty', 'qty_increments'];

  begin({ table }: ProductBatch): ColumnReader {
    const readNumber = (text: string): number => Number(table.numbers.read(text));
    return (record, { input }) => {
      const setting = <T>(name: keyof typeof SETTINGS, read: (text: string) => T): T | null | undefined => {
        const [column, useConfig] = SETTINGS[name];
        return record.value(useConfig, readBoolean) ? null : record.value(column, read);
      };
      const stock: StockInput = {
        qty: record.value('qty', readNumber),
        isInStock: record.value('is_in_stock', readBoolean),
        isQtyDecimal: record.value('is_qty_decimal', readBoolean),
        manageStock: setting('manageStock', readBoolean),
        backorders: setting('backorders', readNumber),
        minQty: setting('minQty', readNumber),
        minSaleQty: setting('minSaleQty', readNumber),
        maxSaleQty: setting('maxSaleQty', readNumber),
        notifyStockQty: setting('notifyStockQty', readNumber),
        qtyIncrements:
          setting('hasIncrements', readBoolean) === false ? 0 : setting('qtyIncrements', readNumber),
      };
      const given = Object.entries(stock).filter(([, value]) => value !== undefined);
      if (given.length > 0) input.stock = Object.fromEntries(given);
    };
  }
}
