import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { FieldError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import { addressLines, checkedEmail, completeAddress } from '#modules/Quote/Api/address';
import type { CartAddress } from '#modules/Quote/Api/Cart';
import type { Prisma } from '#prisma';
import type { ActionNote } from '../Api/documents';
import { inOrderScope } from '../Api/inOrderScope';
import type { Order } from '../Api/Order';
import { OrderActions, type OrderAction } from '../Api/OrderActions';
import { OrderHistory, type OrderChange } from '../Api/OrderHistory';
import { Orders } from '../Api/Orders';
import { statusFor } from '../Api/orderStatuses';
import { announce, entryFor } from './Document/notes';
import { fileOf, type OrderFile } from './Document/OrderFile';
import { allowedActions, assertAllowed, impliedState } from './Document/orderRules';
import { succeeded } from './Payment/transactions';

async function update(id: number, data: Prisma.SalesOrderUpdateInput): Promise<void> {
  await db().salesOrder.update({ where: { id }, data, select: { id: true } });
}

export default class StoredOrderActions extends OrderActions {
  static inject = { orders: Orders, history: OrderHistory };
  constructor(private readonly deps: Deps<typeof StoredOrderActions>) {
    super();
  }

  async allowed(orderId: number): Promise<OrderAction[]> {
    return allowedActions(await fileOf(await this.deps.orders.get(orderId)));
  }

  hold(orderId: number, note: ActionNote = {}): Promise<Order> {
    return this.move(orderId, 'hold', note, async ({ order }) => {
      await update(orderId, { holdBeforeState: order.state, holdBeforeStatus: order.status });
      return { state: 'holded' };
    });
  }

  unhold(orderId: number, note: ActionNote = {}): Promise<Order> {
    return this.move(orderId, 'unhold', note, async (file) => {
      const { holdBeforeState, holdBeforeStatus } = file.order;
      const unstarted = succeeded(file, 'authorization').length > 0 ? 'processing' : holdBeforeState;
      const state = impliedState(file) ?? unstarted ?? 'new';
      await update(orderId, { holdBeforeState: null, holdBeforeStatus: null });
      return { state, status: await statusFor(state, holdBeforeStatus ?? undefined) };
    });
  }

  acceptPayment(orderId: number, note: ActionNote = {}): Promise<Order> {
    return this.move(orderId, 'acceptPayment', note, (file) => ({
      state: impliedState(file) ?? 'processing',
    }));
  }

  comment(orderId: number, note: ActionNote & { status?: string }): Promise<Order> {
    return transaction(async () => {
      const before = await this.deps.orders.lock(orderId);
      const status = note.status || before.status;
      const entry = entryFor(note);
      if (!entry.comment && status === before.status) {
        throw new FieldError('comment', 'Write a comment, or choose another status.');
      }
      const order = await this.deps.history.record(orderId, { ...entry, status });
      await announce('sales_order_comment_add_after', order, note, {});
      return order;
    });
  }

  changeAddress(
    orderId: number,
    type: 'billing' | 'shipping',
    given: CartAddress,
    note: ActionNote = {},
  ): Promise<Order> {
    return transaction(async () => {
      const order = await this.deps.orders.lock(orderId);
      const key = `${type}Address` as const;
      const old = order[key];
      if (!old) throw new UserError('This order is not shipped, so it has no shipping address.');
      const address = await inOrderScope(order, () =>
        completeAddress({ extensionAttributes: old.extensionAttributes, ...given }, key),
      );
      const customerEmail =
        type === 'billing' && given.email ? checkedEmail(given.email) : order.customerEmail;
      await update(orderId, { [key]: address as Prisma.InputJsonObject, customerEmail });

      const phrase =
        type === 'billing'
          ? 'The billing address was changed. It was: %1'
          : 'The shipping address was changed. It was: %1';
      const was = [
        ...addressLines(old),
        ...(customerEmail === order.customerEmail ? [] : [order.customerEmail]),
      ];
      return this.deps.history.record(orderId, entryFor(note, __(phrase, was.join(', '))));
    });
  }

  private move(
    orderId: number,
    action: OrderAction,
    note: ActionNote,
    decide: (file: OrderFile) => OrderChange | Promise<OrderChange>,
  ): Promise<Order> {
    return transaction(async () => {
      const file = await fileOf(await this.deps.orders.lock(orderId));
      assertAllowed(file, action);
      const order = await this.deps.history.record(orderId, { ...entryFor(note), ...(await decide(file)) });
      if (note.notify) await announce('sales_order_comment_add_after', order, note, {});
      return order;
    });
  }
}
