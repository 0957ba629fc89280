import type { UserError } from '#framework/error';
import type { StockLine } from '#modules/Inventory/Api/Stock';
import type { Picture, Product } from './product';

/** The fields of the add-to-cart form, such as `{ super_attribute: { 93: 52 } }`, unchecked. @api */
export type BuyOptions = Readonly<Record<string, unknown>>;

/** @api */
export interface BuyRequest {
  productId: number;
  qty: number;
  options?: BuyOptions;
  /** Only for a price while the shopper is still choosing: required choices may be missing. */
  isUnfinished?: boolean;
}

/** Amounts are for one unit, in the base currency. @api */
export interface CartLine {
  /** The product that the shopper sees. For a variant, that is its parent. */
  productId: number;
  typeId: string;
  /** The chosen variant's. */
  sku: string;
  name: string;
  urlPath: string | null;
  picture: Picture | null;
  qty: number;
  /** Only what matters, in a fixed form. Store it with `productId` to prepare the line again, and to merge equal lines. */
  options: BuyOptions;
  /** Such as Size: M. */
  displayOptions: { label: string; value: string }[];
  price: string;
  regularPrice: string;
  weight: string;
  isVirtual: boolean;
  /** 0 for none. */
  taxClassId: number;
  /** What the whole quantity takes. Pass these to `Stock.reserve`. */
  stockLines: StockLine[];
  /** How many of the quantity will be sent later, if the shopper is to be told. */
  backorderedQty: number;
}

/** @api */
export interface PreparedRequest {
  /** Usually one. They are there despite an error when only the quantity or the stock is at fault. */
  lines: CartLine[];
  error?: UserError;
}

/** Adds to any type's lines, as custom options do. Add one to the `modifiers` of `ProductTypes`. @api */
export interface CartLineModifier {
  requiresChoice(product: Product): boolean;
  /** @throws UserError for a choice that is missing or invalid. */
  modify(line: CartLine, product: Product, request: BuyRequest): CartLine;
}

/** @api */
export abstract class CartLines {
  /**
   * Prices and checks a whole cart for the current store view, in a constant number of statements.
   * Stock is checked for all the requests together, but not taken.
   * @returns One result for each request, in order.
   */
  abstract prepare(requests: readonly BuyRequest[], customerGroupId?: number): Promise<PreparedRequest[]>;
}
