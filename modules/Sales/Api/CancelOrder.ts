import type { ActionNote } from './documents';
import type { Order } from './Order';

/** @api */
export abstract class CancelOrder {
  /**
   * Cancels whatever is neither paid for nor shipped, puts it back in stock, and voids an authorisation that is
   * no longer needed. @throws UserError
   */
  abstract execute(orderId: number, note?: ActionNote): Promise<Order>;
}
