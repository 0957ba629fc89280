import type { CartItem, CartReference } from '#modules/Quote/Api/Cart';

/** @api */
export interface ReorderResult {
  added: CartItem[];
  skipped: { name: string; reason: string }[];
}

/** @api */
export abstract class Reorder {
  /** Adds an order's items to a cart, with their options and at today's prices. It does not check who is asking. */
  abstract execute(orderId: number, cart: CartReference): Promise<ReorderResult>;
}
