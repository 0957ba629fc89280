import { transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { CancelOrder } from '../Api/CancelOrder';
import type { ActionNote } from '../Api/documents';
import { visibleItems, type Order } from '../Api/Order';
import { Orders } from '../Api/Orders';
import { qtyToInvoice } from '../Api/quantities';
import DocumentWriter from './Document/DocumentWriter';
import { fileOf, type OrderFile } from './Document/OrderFile';
import { assertAllowed } from './Document/orderRules';
import { cancellationFigures } from './Figures/billing';
import GatewayOperations from './Payment/GatewayOperations';
import { succeeded } from './Payment/transactions';

export default class OrderCancellation extends CancelOrder {
  static inject = { orders: Orders, writer: DocumentWriter, operations: GatewayOperations };
  constructor(private readonly deps: Deps<typeof OrderCancellation>) {
    super();
  }

  async execute(orderId: number, note: ActionNote = {}): Promise<Order> {
    const { orders, writer } = this.deps;
    await transaction(async () => {
      const before = await fileOf(await orders.lock(orderId));
      assertAllowed(before, 'cancel');
      for (const { id } of before.invoices.filter(({ state }) => state === 'open')) {
        await writer.closeInvoice(await orders.get(orderId), id, 'canceled', { author: note.author });
      }
      const file = await fileOf(await orders.get(orderId));
      assertAllowed(file, 'cancel');
      const order = await writer.cancellation(file.order, cancellationFigures(file), note);
      await this.releasePayments({ ...file, order });
    });
    return orders.get(orderId);
  }

  private async releasePayments(file: OrderFile): Promise<void> {
    if (visibleItems(file.order).some((item) => qtyToInvoice(item).gt(0))) return;
    const { operations } = this.deps;
    const authorization = operations.openAuthorization(file);
    if (authorization) await operations.giveBack(file, authorization);
    if (file.order.state !== 'canceled') return;
    // A capture without an invoice is one that was under review.
    for (const capture of succeeded(file, 'capture')) await operations.giveBack(file, capture);
  }
}
