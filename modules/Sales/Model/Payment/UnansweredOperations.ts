import { log } from '#framework/context';
import { db, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { ConflictError, FieldError, UserError } from '#framework/error';
import { __ } from '#framework/i18n';
import type { ActionNote } from '../../Api/documents';
import { OrderHistory } from '../../Api/OrderHistory';
import type { PaymentTransaction } from '../../Api/OrderPayments';
import { Orders } from '../../Api/Orders';
import { GatewayDeclined } from '../../Api/PaymentGateway';
import { entryFor } from '../Document/notes';
import { transactionsOf } from '../Document/OrderFile';
import GatewayOperations, { type Pending } from './GatewayOperations';

/** The merchant's ways out of a capture, void or refund that the provider has not answered. */
export default class UnansweredOperations {
  static inject = { operations: GatewayOperations, orders: Orders, history: OrderHistory };
  constructor(private readonly deps: Deps<typeof UnansweredOperations>) {}

  /** @throws UserError unless the provider now confirms it. */
  async askAgain(pending: Pending): Promise<void> {
    await this.stillPending(pending);
    await this.deps.operations.execute(pending).catch((error: Error) => {
      log().error({ err: error }, 'The payment provider did not answer');
      throw new UserError('The payment provider has still not answered: %1', error.message);
    });
    const row = await db().salesPaymentTransaction.findUniqueOrThrow({ where: { id: pending.id } });
    if (row.status === 'failed') {
      throw new GatewayDeclined('The payment provider refused: %1', row.message ?? '');
    }
  }

  /** The merchant has seen that the money moved. The invoice or credit memo is written. */
  confirm(pending: Pending, givenReference: string, note: ActionNote): Promise<void> {
    const reference = givenReference.trim();
    return transaction(async () => {
      await this.deps.orders.lock(pending.orderId);
      const { type, orderId } = await this.stillPending(pending);
      if (!reference) throw new FieldError('reference', 'Enter the provider’s reference.');
      if (await db().salesPaymentTransaction.count({ where: { orderId, type, reference } })) {
        throw new FieldError('reference', 'An earlier transaction has the reference %1.', reference);
      }
      await this.deps.history.record(orderId, entryFor(note, __('A transaction was confirmed by hand.')));
      await this.deps.operations.complete(pending, { reference });
    });
  }

  /** The merchant has seen that no money moved. The provider is not asked again. */
  dismiss(pending: Pending, note: ActionNote): Promise<void> {
    return transaction(async () => {
      await this.deps.orders.lock(pending.orderId);
      const { id, orderId } = await this.stillPending(pending);
      const message = __('The transaction was marked as not made.');
      await db().salesPaymentTransaction.update({ where: { id }, data: { status: 'failed', message } });
      await this.deps.history.record(orderId, entryFor(note, message));
    });
  }

  private async stillPending({ orderId, id }: Pending): Promise<PaymentTransaction> {
    const found = (await transactionsOf(orderId)).find((candidate) => candidate.id === id);
    if (found?.status !== 'pending') throw new ConflictError('That transaction is no longer pending.');
    return found;
  }
}
