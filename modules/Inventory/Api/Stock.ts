import { UserError } from '#framework/error';

/** @api */
export interface StockSettings {
  manageStock: boolean;
  /** 0 refuses them, 1 allows them, and 2 allows them and tells the shopper. */
  backorders: number;
  /** The quantity that is never sold. */
  minQty: number;
  minSaleQty: number;
  maxSaleQty: number;
  /** 0 for any quantity. */
  qtyIncrements: number;
  /** Below this, the stock is low. */
  notifyStockQty: number;
}

/** `null` follows the configuration. @api */
export type StockOverrides = { [Key in keyof StockSettings]: StockSettings[Key] | null };

/** A product's stock, with the settings that are in force. @api */
export interface StockItem extends StockSettings {
  productId: number;
  qty: number;
  /** The merchant's switch. Selling out does not flip it: see `isAvailable`. */
  isInStock: boolean;
  isQtyDecimal: boolean;
  /** Whether any can be sold now. */
  isAvailable: boolean;
  /** Whether it is managed and below `notifyStockQty`. */
  isLow: boolean;
  overrides: StockOverrides;
}

/** What is left out stays as it is. @api */
export interface StockInput extends Partial<StockOverrides> {
  qty?: number;
  /** The quantity that a form showed. Only the difference is applied, so sales made meanwhile still count. */
  qtyWhenRead?: number;
  isInStock?: boolean;
  isQtyDecimal?: boolean;
}

/** @api */
export interface StockLine {
  productId: number;
  qty: number;
  /** What a refusal calls the product. */
  name: string;
}

/** @example { reason: 'order_placed', reference: '000000042' } @api */
export interface LedgerReason {
  reason: string;
  reference?: string;
}

/** @api */
export interface LedgerEntry {
  id: number;
  delta: number;
  qtyAfter: number;
  reason: string;
  reference: string | null;
  createdAt: Date;
}

/** The data of `inventory_availability_changed`, which fires when what a shopper can buy changes. @api */
export interface AvailabilityChanged {
  productIds: number[];
}

/** The data of `inventory_stock_changed`: the items whose quantity or availability changed, as they are now. @api */
export interface StockChanged extends LedgerReason {
  items: StockItem[];
}

/** @api */
export class InsufficientStock extends UserError {}

/** Every change of a quantity writes a ledger entry, so a product's entries sum to its quantity. @api */
export abstract class Stock {
  abstract getMany(productIds: readonly number[]): Promise<Map<number, StockItem>>;
  /** Creates the items that are missing. @throws FieldError */
  abstract save(items: readonly (StockInput & { productId: number })[], why: LedgerReason): Promise<void>;
  /** Takes stock for every line or for none. @throws InsufficientStock */
  abstract reserve(lines: readonly StockLine[], why: LedgerReason): Promise<void>;
  /** Puts stock back. Products that are gone, or whose stock is not managed, are skipped. */
  abstract release(lines: readonly Omit<StockLine, 'name'>[], why: LedgerReason): Promise<void>;
  /** Newest first. */
  abstract ledger(productId: number, page?: { limit: number; offset?: number }): Promise<LedgerEntry[]>;
}
