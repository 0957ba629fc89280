import type { CartAddress } from '#modules/Quote/Api/Cart';
import type { ActionNote } from './documents';
import type { Order } from './Order';

/** @api */
export type OrderAction = 'invoice' | 'ship' | 'refund' | 'cancel' | 'hold' | 'unhold' | 'acceptPayment';

/** Every change throws a UserError if it cannot be made. @api */
export abstract class OrderActions {
  /** What can be done with the order now. */
  abstract allowed(orderId: number): Promise<OrderAction[]>;
  abstract hold(orderId: number, note?: ActionNote): Promise<Order>;
  abstract unhold(orderId: number, note?: ActionNote): Promise<Order>;
  /** Ends a payment review. To refuse the payment, cancel the order. */
  abstract acceptPayment(orderId: number, note?: ActionNote): Promise<Order>;
  /** `status` must belong to the order's state. */
  abstract comment(orderId: number, note: ActionNote & { status?: string }): Promise<Order>;
  /** Totals stay as they were agreed. A billing address's `email` becomes the order's. */
  abstract changeAddress(
    orderId: number,
    type: 'billing' | 'shipping',
    address: CartAddress,
    note?: ActionNote,
  ): Promise<Order>;
}
