import { ConflictError } from '#framework/error';
import { formatMoney } from '#modules/Directory/Api/money';
import type { Cart, CartReference } from '#modules/Quote/Api/Cart';
import type { Totals } from '#modules/Quote/Api/Totals';
import type { Order } from './Order';

/** @api */
export interface PlaceOrderOptions {
  /** The base grand total that the buyer is looking at. The default is the last one that REST told them, if any. */
  expectedTotal?: string;
  /** Last changes to the cart, made under the same lock. */
  prepare?(cart: Cart): void | Promise<void>;
}

/** The data of `sales_model_service_quote_submit_before`. An observer that throws stops the order. @api */
export interface CartSubmitted {
  cart: Cart;
  totals: Totals;
}

/** The data of `sales_order_place_after`, which fires once, inside the order's transaction and store view. @api */
export interface OrderPlaced extends CartSubmitted {
  order: Order;
}

/** @api */
export class TotalChangedError extends ConflictError {
  constructor(
    readonly cartId: number,
    readonly totals: Totals,
  ) {
    super(
      'Your total has changed to %1. Nothing has been ordered: please review it and place the order again.',
      formatMoney(totals.grandTotal, totals.quoteCurrencyCode),
    );
  }
}

/** @api */
export abstract class PlaceOrder {
  /**
   * Turns a cart into an order in one transaction. A cart that has been ordered gives that order again.
   * @throws UserError, InsufficientStock, TotalChangedError
   */
  abstract execute(cart: CartReference, options?: PlaceOrderOptions): Promise<Order>;
}
