import { execute, query, sql, type Sql } from '#framework/db';
import { Decimal } from '#modules/Directory/Api/money';
import type { LedgerReason, StockItem, StockOverrides, StockSettings } from '../Api/Stock';

export interface StockRow extends StockOverrides {
  productId: number;
  qty: number;
  isInStock: boolean;
  isQtyDecimal: boolean;
}

export function emptyRow(productId: number): StockRow {
  return {
    productId,
    qty: 0,
    isInStock: true,
    isQtyDecimal: false,
    manageStock: null,
    backorders: null,
    minQty: null,
    minSaleQty: null,
    maxSaleQty: null,
    qtyIncrements: null,
    notifyStockQty: null,
  };
}

export function toItem(
  { productId, qty, isInStock, isQtyDecimal, ...overrides }: StockRow,
  defaults: StockSettings,
): StockItem {
  const settings: StockSettings = {
    manageStock: overrides.manageStock ?? defaults.manageStock,
    backorders: overrides.backorders ?? defaults.backorders,
    minQty: overrides.minQty ?? defaults.minQty,
    minSaleQty: overrides.minSaleQty ?? defaults.minSaleQty,
    maxSaleQty: overrides.maxSaleQty ?? defaults.maxSaleQty,
    qtyIncrements: overrides.qtyIncrements ?? defaults.qtyIncrements,
    notifyStockQty: overrides.notifyStockQty ?? defaults.notifyStockQty,
  };
  const isAvailable =
    !settings.manageStock || (isInStock && (settings.backorders !== 0 || qty > settings.minQty));
  const isLow = settings.manageStock && qty < settings.notifyStockQty;
  return { productId, qty, isInStock, isQtyDecimal, isAvailable, isLow, ...settings, overrides };
}

async function select(productIds: readonly number[], locking: Sql): Promise<Map<number, StockRow>> {
  const rows = await query<StockRow>(sql`
    SELECT product_id AS "productId", qty::float8, is_in_stock AS "isInStock", is_qty_decimal AS "isQtyDecimal",
      manage_stock AS "manageStock", backorders, min_qty::float8 AS "minQty", min_sale_qty::float8 AS "minSaleQty",
      max_sale_qty::float8 AS "maxSaleQty", qty_increments::float8 AS "qtyIncrements",
      notify_stock_qty::float8 AS "notifyStockQty"
    FROM inventory_stock_item WHERE product_id = ANY(${productIds}) ${locking}`);
  return new Map(rows.map((row) => [row.productId, row]));
}

export function readRows(productIds: readonly number[]): Promise<Map<number, StockRow>> {
  return select(productIds, sql``);
}

/** Every writer locks in key order, so two of them never wait for each other. */
export function lockRows(productIds: readonly number[]): Promise<Map<number, StockRow>> {
  return select(productIds, sql`ORDER BY product_id FOR UPDATE`);
}

/** Stores the rows, and a ledger entry for each quantity that differs from the one before. */
export async function writeRows(
  rows: readonly StockRow[],
  before: ReadonlyMap<number, StockRow>,
  why: LedgerReason,
): Promise<void> {
  const changes = rows.map((row) => ({
    ...row,
    delta: new Decimal(row.qty).minus(before.get(row.productId)?.qty ?? 0),
  }));
  await execute(sql`
    WITH given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(changes)}) AS given("productId" int, qty numeric(20, 4),
        "isInStock" boolean, "isQtyDecimal" boolean, "manageStock" boolean, backorders int, "minQty" numeric,
        "minSaleQty" numeric, "maxSaleQty" numeric, "qtyIncrements" numeric, "notifyStockQty" numeric, delta numeric(20, 4))
    ), entry AS (
      INSERT INTO inventory_ledger (product_id, delta, qty_after, reason, reference)
      SELECT "productId", delta, qty, ${why.reason}, ${why.reference ?? null} FROM given WHERE delta <> 0
    )
    INSERT INTO inventory_stock_item (product_id, qty, is_in_stock, is_qty_decimal, manage_stock, backorders,
      min_qty, min_sale_qty, max_sale_qty, qty_increments, notify_stock_qty)
    SELECT "productId", qty, "isInStock", "isQtyDecimal", "manageStock", backorders,
      "minQty", "minSaleQty", "maxSaleQty", "qtyIncrements", "notifyStockQty" FROM given
    ON CONFLICT (product_id) DO UPDATE SET qty = excluded.qty, is_in_stock = excluded.is_in_stock,
      is_qty_decimal = excluded.is_qty_decimal, manage_stock = excluded.manage_stock, backorders = excluded.backorders,
      min_qty = excluded.min_qty, min_sale_qty = excluded.min_sale_qty, max_sale_qty = excluded.max_sale_qty,
      qty_increments = excluded.qty_increments, notify_stock_qty = excluded.notify_stock_qty`);
}
