import type { ExportRow } from '#modules/ImportExport/Api/Exporters';
import { EMPTY_VALUE, readBoolean, type Notation } from '#modules/ImportExport/Api/table';
import type { StockInput, StockItem } from '#modules/Inventory/Api/Stock';

/** Each setting's column, and the column that makes it follow the configuration instead. */
const SETTINGS = {
  manageStock: ['manage_stock', 'use_config_manage_stock'],
  backorders: ['allow_backorders', 'use_config_backorders'],
  minQty: ['out_of_stock_qty', 'use_config_min_qty'],
  minSaleQty: ['min_cart_qty', 'use_config_min_sale_qty'],
  maxSaleQty: ['max_cart_qty', 'use_config_max_sale_qty'],
  notifyStockQty: ['notify_on_stock_below', 'use_config_notify_stock_qty'],
  qtyIncrements: ['qty_increments', 'use_config_qty_increments'],
} as const;
const HAS_INCREMENTS = ['enable_qty_increments', 'use_config_enable_qty_inc'] as const;
const OWN_COLUMNS = ['qty', 'is_in_stock', 'is_qty_decimal'];

export const STOCK_COLUMNS = [...OWN_COLUMNS, ...Object.values(SETTINGS).flat(), ...HAS_INCREMENTS];
export const STOCK_NUMBER_COLUMNS = [
  'qty',
  'out_of_stock_qty',
  'min_cart_qty',
  'max_cart_qty',
  'qty_increments',
];

/** A setting that follows the configuration is an empty cell. */
export const EXPORTED_STOCK_COLUMNS = [...OWN_COLUMNS, ...Object.values(SETTINGS).map(([column]) => column)];

type CellReader = <T>(column: string, read: (text: string) => T) => T | undefined;

/** Nothing, if no cell has a value. */
export function readStock(value: CellReader, numbers: Notation): StockInput | undefined {
  const readNumber = (text: string): number => Number(numbers.read(text));
  const setting = <T>(
    [column, useConfig]: readonly [string, string],
    read: (text: string) => T,
  ): T | null | undefined =>
    value(useConfig, readBoolean)
      ? null
      : value(column, (text) => (text === EMPTY_VALUE ? null : read(text)));
  const stock: StockInput = {
    qty: value('qty', readNumber),
    isInStock: value('is_in_stock', readBoolean),
    isQtyDecimal: value('is_qty_decimal', readBoolean),
    manageStock: setting(SETTINGS.manageStock, readBoolean),
    backorders: setting(SETTINGS.backorders, readNumber),
    minQty: setting(SETTINGS.minQty, readNumber),
    minSaleQty: setting(SETTINGS.minSaleQty, readNumber),
    maxSaleQty: setting(SETTINGS.maxSaleQty, readNumber),
    notifyStockQty: setting(SETTINGS.notifyStockQty, readNumber),
    qtyIncrements:
      setting(HAS_INCREMENTS, readBoolean) === false ? 0 : setting(SETTINGS.qtyIncrements, readNumber),
  };
  const given = Object.entries(stock).filter(([, own]) => own !== undefined);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

export function stockCells({ qty, isInStock, isQtyDecimal, overrides }: StockItem): ExportRow {
  const row: ExportRow = { qty, is_in_stock: isInStock, is_qty_decimal: isQtyDecimal };
  for (const [name, [column]] of Object.entries(SETTINGS)) {
    row[column] = overrides[name as keyof typeof SETTINGS];
  }
  return row;
}
