import type { Cart, CartPayment } from '#modules/Quote/Api/Cart';
import type { Totals } from '#modules/Quote/Api/Totals';

/** What a method needs to know of an order. `Sales/Api/Orders` has the rest. @api */
export interface PayableOrder {
  id: number;
  incrementId: string;
  customerEmail: string;
  baseGrandTotal: string;
  baseCurrencyCode: string;
}

/**
 * Add it to the `methods` of `Cerise\Payment\Model\MethodPool`. Its key is its code, and its settings are
 * `payment/<code>/{active,title,instructions,order_status,sort_order,allowspecific,specificcountry,min_order_total,max_order_total}`.
 * Every member is optional, and runs in the cart's store view.
 * @api
 */
export interface PaymentMethod {
  /** While it is available, no other method is listed. */
  readonly isExclusive?: boolean;

  /** Asked only if the settings allow the method. */
  isAvailable?(cart: Readonly<Cart>, totals: Totals): boolean | Promise<boolean>;

  /** Plain text on how to pay, in place of the `instructions` setting. The order keeps a copy. */
  instructions?(): string;

  /** Plain text on what the shopper entered. The order shows it above the instructions. */
  describe?(payment: CartPayment): string;

  /** Checks what the shopper entered, and gives what the order keeps as `paymentData`. @throws UserError */
  acceptData?(payment: CartPayment): Record<string, unknown> | Promise<Record<string, unknown>>;

  /**
   * For a method that is paid on another site and confirmed later. Its orders start as `pending_payment`, and the
   * shopper is sent here once the order is committed. It may be called again for the same order.
   */
  paymentUrl?(order: PayableOrder): Promise<string>;
}
