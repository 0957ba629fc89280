import { NotFoundError } from '#framework/error';
import type { Cart, CartReference } from './Cart';

/** The cart exists, but has been ordered or given up. @api */
export class CartClosedError extends NotFoundError {
  constructor(readonly cartId: number) {
    super('This cart has already been ordered or is no longer open.');
  }
}

/** @api */
export abstract class Carts {
  /** An open cart in the current store view, unless `values` say otherwise. Pass a whole cart to copy it. */
  abstract create(values?: Partial<Cart>): Promise<Cart>;

  /** Also finds a closed cart. */
  abstract find(reference: CartReference): Promise<Cart | undefined>;

  /** @throws NotFoundError, CartClosedError */
  abstract get(reference: CartReference): Promise<Cart>;

  /**
   * Locks the cart, lets `edit` alter it, and saves it, all in one transaction. If `edit` throws, nothing changes.
   * `edit` runs in the cart's store view, customer group and currency.
   * @example await carts.change(cartId, (cart) => { cart.couponCode = 'SPRING'; });
   * @throws NotFoundError, CartClosedError
   */
  abstract change<T>(reference: CartReference, edit: (cart: Cart) => T | Promise<T>): Promise<T>;

  /** Notes the base grand total that the shopper is being told, so that no other is charged unannounced. */
  abstract rememberQuotedTotal(cartId: number, baseGrandTotal: string): Promise<void>;
}
