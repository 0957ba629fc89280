import type { CartItem, CartReference, ExtensionAttributes } from './Cart';

/** @api */
export interface NewCartItem {
  productId: number;
  /** The default is 1. */
  qty?: string;
  buyRequest?: Record<string, unknown>;
  customPrice?: string | null;
  extensionAttributes?: ExtensionAttributes;
}

/** What is left out stays as it is. A `qty` of 0 removes the item. @api */
export type CartItemChange = { itemId: number } & Omit<NewCartItem, 'productId'>;

/** Each call checks the catalog and the stock. @throws UserError, leaving the cart as it was. @api */
export abstract class CartItems {
  /** Adds to the quantity of an equal item if there is one. Gives the items touched: a product may make several. */
  abstract add(reference: CartReference, item: NewCartItem): Promise<CartItem[]>;
  abstract update(reference: CartReference, changes: readonly CartItemChange[]): Promise<void>;
}
