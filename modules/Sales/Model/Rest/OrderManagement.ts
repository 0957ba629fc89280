import { z } from 'zod';
import type { Deps } from '#framework/di';
import { CancelOrder } from '../../Api/CancelOrder';
import { OrderActions } from '../../Api/OrderActions';
import { historyEntrySchema, type OrderPayload } from '../../Api/OrderRepository';
import { Orders } from '../../Api/Orders';
import { callersNote } from '../callersNote';
import { byId, flag } from './inputs';
import { orderPayload } from './orderPayload';

const statusHistory = z.object({
  comment: z.string().optional(),
  status: z.string().optional(),
  isCustomerNotified: flag,
  isVisibleOnFront: flag,
});
const action = { input: byId, output: z.boolean() };

export default class OrderManagement {
  static inject = { orders: Orders, actions: OrderActions, cancelOrder: CancelOrder };
  constructor(private readonly deps: Deps<typeof OrderManagement>) {}

  static schemas = {
    cancel: action,
    hold: action,
    unhold: action,
    addComment: { input: byId.extend({ statusHistory }), output: z.boolean() },
    comments: {
      input: byId,
      output: z.object({ items: z.array(historyEntrySchema), totalCount: z.number() }),
    },
    status: { input: byId, output: z.string() },
  };

  async cancel(id: number): Promise<boolean> {
    await this.deps.cancelOrder.execute(id, await callersNote());
    return true;
  }

  async hold(id: number): Promise<boolean> {
    await this.deps.actions.hold(id, await callersNote());
    return true;
  }

  async unhold(id: number): Promise<boolean> {
    await this.deps.actions.unhold(id, await callersNote());
    return true;
  }

  async addComment(id: number, entry: z.infer<typeof statusHistory>): Promise<boolean> {
    const { comment, status, isCustomerNotified: notify, isVisibleOnFront } = entry;
    await this.deps.actions.comment(id, {
      ...(await callersNote({ comment, notify, isVisibleOnFront })),
      status,
    });
    return true;
  }

  async comments(id: number): Promise<{ items: OrderPayload['statusHistories']; totalCount: number }> {
    const items = orderPayload(await this.deps.orders.get(id)).statusHistories;
    return { items, totalCount: items.length };
  }

  async status(id: number): Promise<string> {
    return (await this.deps.orders.get(id)).status;
  }
}
