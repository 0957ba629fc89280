import type { HistoryEntry, Order } from './Order';
import type { OrderState } from './orderStates';

/** A new state without a status takes that state's default. With neither, it is only a comment. @api */
export interface OrderChange extends Partial<Omit<HistoryEntry, 'id' | 'createdAt'>> {
  state?: OrderState;
}

/** The data of `sales_order_state_change_after`, which fires inside the transaction. @api */
export interface OrderStateChanged {
  order: Order;
  previousState: OrderState;
}

/** The one way to change an order's state or status. @api */
export abstract class OrderHistory {
  /** @throws UserError for a move that `ORDER_TRANSITIONS` lacks, or a status of another state. */
  abstract record(orderId: number, change: OrderChange): Promise<Order>;
}
