import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError } from '#framework/error';
import { dispatch } from '#framework/event';
import type { Order } from '../Api/Order';
import { OrderHistory, type OrderChange, type OrderStateChanged } from '../Api/OrderHistory';
import { Orders } from '../Api/Orders';
import { assertTransition } from '../Api/orderStates';
import { statusFor } from '../Api/orderStatuses';

export default class StoredHistory extends OrderHistory {
  static inject = { orders: Orders };
  constructor(private readonly deps: Deps<typeof StoredHistory>) {
    super();
  }

  record(orderId: number, change: OrderChange): Promise<Order> {
    return transaction(async () => {
      const before = await this.deps.orders.lock(orderId);
      const { state = before.state, status: wanted, ...entry } = change;
      assertTransition(before.state, state);
      const status = await statusFor(state, wanted ?? before.status);
      if (wanted && status !== wanted) {
        throw new FieldError(
          'status',
          'An order in the state "%1" cannot have the status "%2".',
          state,
          wanted,
        );
      }

      await db().salesOrder.update({
        where: { id: orderId },
        data: { state, status, updatedAt: new Date(), statusHistories: { create: { ...entry, status } } },
        select: { id: true },
      });
      const order = await this.deps.orders.get(orderId);
      if (state !== before.state) {
        await dispatch<OrderStateChanged>('sales_order_state_change_after', {
          order,
          previousState: before.state,
        });
      }
      return order;
    });
  }
}
