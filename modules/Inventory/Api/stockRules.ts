import { z } from 'zod';
import { configFlag, configValue } from '#framework/config';
import { ADMIN_STORE } from '#framework/context';
import { FieldError, type UserError } from '#framework/error';
import { parseInput } from '#framework/webapi';
import { Decimal } from '#modules/Directory/Api/money';
import {
  InsufficientStock,
  type StockInput,
  type StockItem,
  type StockLine,
  type StockSettings,
} from './Stock';

const MAX_QTY = 1e11;
const QTY_DECIMALS = 4;
const NOTIFY_CUSTOMER = 2;

const signed = z.number().min(-MAX_QTY).max(MAX_QTY);
const limit = z.number().min(0).max(MAX_QTY).nullish();

const inputSchema = z.object({
  stock: z.object({
    qty: signed.optional(),
    qtyWhenRead: signed.optional(),
    isInStock: z.boolean().optional(),
    isQtyDecimal: z.boolean().optional(),
    manageStock: z.boolean().nullish(),
    backorders: z.literal([0, 1, 2]).nullish(),
    minQty: signed.nullish(),
    minSaleQty: limit,
    maxSaleQty: limit,
    qtyIncrements: limit,
    notifyStockQty: signed.nullish(),
  }),
});

/** @throws FieldError */
export function parseStockInput(stock: StockInput): StockInput {
  return parseInput(inputSchema, { stock }).stock;
}

/** What a stock item follows unless it has a setting of its own. @api */
export function stockDefaults(): StockSettings {
  const number = (name: string): number =>
    Number(configValue(`cataloginventory/item_options/${name}`, ADMIN_STORE)) || 0;
  return {
    manageStock: configFlag('cataloginventory/item_options/manage_stock', ADMIN_STORE),
    backorders: number('backorders'),
    minQty: number('min_qty'),
    minSaleQty: number('min_sale_qty'),
    maxSaleQty: number('max_sale_qty'),
    qtyIncrements: number('qty_increments'),
    notifyStockQty: number('notify_stock_qty'),
  };
}

/** Why a cart line cannot have this quantity, whatever is in stock. @api */
export function quantityProblem(
  item: StockItem,
  { qty, name }: Omit<StockLine, 'productId'>,
): UserError | undefined {
  if (!(qty > 0 && qty <= MAX_QTY) || new Decimal(qty).decimalPlaces() > QTY_DECIMALS) {
    return new FieldError('qty', 'Enter a quantity greater than 0.');
  }
  if (!item.isQtyDecimal && !Number.isInteger(qty)) {
    return new FieldError('qty', '%1 is sold in whole numbers only.', name);
  }
  if (qty < item.minSaleQty) {
    return new FieldError('qty', 'The fewest you may buy of %1 is %2.', name, item.minSaleQty);
  }
  if (item.maxSaleQty > 0 && qty > item.maxSaleQty) {
    return new FieldError('qty', 'The most you may buy of %1 is %2.', name, item.maxSaleQty);
  }
  if (item.qtyIncrements > 0 && !new Decimal(qty).modulo(item.qtyIncrements).isZero()) {
    return new FieldError('qty', '%1 is sold in multiples of %2.', name, item.qtyIncrements);
  }
  return undefined;
}

/** Why the stock cannot cover a line. */
export function shortage(
  item: StockItem | undefined,
  { qty, name }: StockLine,
): InsufficientStock | undefined {
  if (!item?.isAvailable) return new InsufficientStock('%1 is out of stock.', name);
  if (!item.manageStock || item.backorders !== 0) return undefined;
  const left = new Decimal(item.qty).minus(item.minQty);
  if (left.greaterThanOrEqualTo(qty)) return undefined;
  return new InsufficientStock(
    'The requested quantity of %1 is not available: only %2 left in stock.',
    name,
    left.toNumber(),
  );
}

/** How much of a quantity would be sent later, where the shopper is to be told. @api */
export function backorderedQty(item: StockItem, qty: number): number {
  if (!item.manageStock || item.backorders !== NOTIFY_CUSTOMER) return 0;
  return Decimal.max(0, new Decimal(qty).minus(Math.max(item.qty, 0))).toNumber();
}

/** One line for each product, with the quantities added up. */
export function totalByProduct<Line extends Omit<StockLine, 'name'>>(
  lines: readonly Line[],
): Map<number, Line> {
  const totals = new Map<number, Line>();
  for (const line of lines) {
    const qty = new Decimal(line.qty).plus(totals.get(line.productId)?.qty ?? 0).toNumber();
    totals.set(line.productId, { ...line, qty });
  }
  return totals;
}
