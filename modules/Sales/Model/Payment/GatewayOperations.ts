import { randomUUID } from 'node:crypto';
import { log } from '#framework/context';
import { afterCommit, currentTransaction, db, transaction } from '#framework/db';
import { pool, type Deps } from '#framework/di';
import { ConflictError } from '#framework/error';
import { __ } from '#framework/i18n';
import { enqueue, type Job } from '#framework/jobs';
import { formatMoney } from '#modules/Directory/Api/money';
import type { Prisma } from '#prisma';
import type { ActionNote, DocumentFigures } from '../../Api/documents';
import { inOrderScope } from '../../Api/inOrderScope';
import type { Order } from '../../Api/Order';
import { OrderHistory } from '../../Api/OrderHistory';
import type { PaymentTransaction } from '../../Api/OrderPayments';
import { Orders } from '../../Api/Orders';
import { GatewayDeclined, type GatewayResult, type PaymentGateway } from '../../Api/PaymentGateway';
import DocumentWriter from '../Document/DocumentWriter';
import { transactionsOf, type OrderFile } from '../Document/OrderFile';
import { amountLeft, succeeded } from './transactions';

/** What to write once the money has moved. */
export type Intent = { note: ActionNote } & (
  | { action: 'invoice'; figures: DocumentFigures }
  | { action: 'pay'; invoiceId: number }
  | { action: 'creditmemo'; figures: DocumentFigures; invoiceId?: number }
);

interface Operation {
  type: 'capture' | 'void' | 'refund';
  parent: PaymentTransaction;
  amount: string;
  intent?: Intent;
}

export interface Pending {
  orderId: number;
  id: number;
}

const RETRY_AFTER_MS = 60_000;

const SUMMARIES = {
  authorization: 'The provider authorised %1 (%2).',
  capture: 'The provider captured %1 (%2).',
  void: 'The provider released the authorisation of %1 (%2).',
  refund: 'The provider refunded %1 (%2).',
};

export function summaryOf(
  done: Pick<PaymentTransaction, 'type' | 'amount' | 'currency' | 'reference'>,
): string {
  return __(SUMMARIES[done.type], formatMoney(done.amount, done.currency), done.reference ?? '');
}

/**
 * Money moves in three steps: commit a pending record and a job, call the provider, write the outcome.
 * If the process dies in between, the job repeats the call under the same idempotency key.
 */
export default class GatewayOperations implements Job<Pending> {
  static inject = {
    gateways: pool<PaymentGateway>(),
    orders: Orders,
    history: OrderHistory,
    writer: DocumentWriter,
  };
  constructor(private readonly deps: Deps<typeof GatewayOperations>) {}

  gatewayOf({ paymentMethod }: Order): PaymentGateway | undefined {
    return Object.hasOwn(this.deps.gateways, paymentMethod) ? this.deps.gateways[paymentMethod] : undefined;
  }

  openAuthorization(file: OrderFile): PaymentTransaction | undefined {
    const gateway = this.gatewayOf(file.order);
    if (!gateway || (gateway.capturesOnce && succeeded(file, 'capture').length > 0)) return undefined;
    return succeeded(file, 'authorization').find((authorization) => amountLeft(file, authorization).gt(0));
  }

  /** Inside the transaction that has locked the order. */
  async begin({ type, parent, amount, intent }: Operation): Promise<Pending> {
    const { orderId, currency } = parent;
    const { id } = await db().salesPaymentTransaction.create({
      data: {
        ...{ orderId, type, amount, currency },
        parentId: parent.id,
        status: 'pending',
        idempotencyKey: randomUUID(),
        intent: intent as Prisma.InputJsonObject | undefined,
      },
    });
    await enqueue(GatewayOperations, { orderId, id }, { runAt: new Date(Date.now() + RETRY_AFTER_MS) });
    return { orderId, id };
  }

  /** Voids or refunds what is left of a payment that no invoice will use. The caller does not depend on the answer. */
  async giveBack(file: OrderFile, parent: PaymentTransaction): Promise<void> {
    const left = amountLeft(file, parent);
    if (!this.gatewayOf(file.order) || left.lte(0)) return;
    const type = parent.type === 'authorization' ? 'void' : 'refund';
    const pending = await this.begin({ type, parent, amount: left.toString() });
    await afterCommit(() => this.execute(pending));
  }

  /**
   * Runs `decide` in a transaction. It writes a document, or begins an operation that is then seen through.
   * Gives the id of the document. @throws UserError
   */
  async run(decide: () => Promise<number | Pending>): Promise<number> {
    const isNested = currentTransaction() !== undefined;
    const pending = await transaction(decide);
    if (typeof pending === 'number') return pending;
    if (isNested) throw new Error('An online capture or refund cannot be made inside a transaction.');

    await this.execute(pending).catch((error: unknown) => log().error({ err: error }));
    const row = await db().salesPaymentTransaction.findUniqueOrThrow({ where: { id: pending.id } });
    if (row.documentId !== null) return row.documentId;
    if (row.status === 'failed') {
      throw new GatewayDeclined('The payment provider refused: %1', row.message ?? '');
    }
    throw new ConflictError(
      'The payment provider has not confirmed this yet. It will be asked again by itself, so do not repeat it.',
    );
  }

  async execute(pending: Pending): Promise<void> {
    const transactions = await transactionsOf(pending.orderId);
    const operation = transactions.find(({ id }) => id === pending.id);
    const parent = transactions.find(({ id }) => id === operation?.parentId);
    if (operation?.status !== 'pending' || !parent) return;
    let result: GatewayResult;
    try {
      result = await this.call(operation, parent);
    } catch (error) {
      if (error instanceof GatewayDeclined) return this.fail(pending, error.message);
      throw error;
    }
    await this.complete(pending, result);
  }

  /** A request, its job and a webhook may all get here. The first one writes the document. */
  complete(pending: Pending, { reference, details = {} }: GatewayResult): Promise<void> {
    return transaction(async () => {
      const order = await this.deps.orders.lock(pending.orderId);
      const row = await db().salesPaymentTransaction.findUniqueOrThrow({ where: { id: pending.id } });
      if (row.status === 'succeeded') return;
      const type = row.type as Operation['type'];
      const comment = summaryOf({ type, amount: row.amount.toFixed(), currency: row.currency, reference });
      await this.deps.history.record(order.id, { comment });
      if (row.status === 'failed') {
        // The order has moved on since the merchant dismissed this, so its figures may no longer hold.
        const warning = __('That was marked as not made. Check this order with the payment provider.');
        return void (await this.deps.history.record(order.id, { comment: warning }));
      }
      const documentId = row.intent ? await this.carryOut(order, row.intent as unknown as Intent) : null;
      await db().salesPaymentTransaction.update({
        where: { id: row.id },
        data: { status: 'succeeded', reference, documentId, details: details as Prisma.InputJsonObject },
      });
    });
  }

  /** Gives the id of the document. */
  async carryOut(order: Order, intent: Intent): Promise<number> {
    const { writer } = this.deps;
    if (intent.action === 'invoice') {
      return (await writer.invoice(order, intent.figures, 'paid', intent.note)).id;
    }
    if (intent.action === 'pay') {
      return (await writer.closeInvoice(order, intent.invoiceId, 'paid', intent.note)).id;
    }
    return (await writer.creditmemo(order, intent.figures, intent.invoiceId, intent.note)).id;
  }

  private async call(operation: PaymentTransaction, parent: PaymentTransaction): Promise<GatewayResult> {
    const order = await this.deps.orders.get(operation.orderId);
    const gateway = this.gatewayOf(order);
    if (!gateway) throw new Error(`The payment method "${order.paymentMethod}" has no gateway.`);
    const { amount, currency, idempotencyKey } = operation;
    const origin = { parentReference: parent.reference ?? '', parentDetails: parent.details };
    return inOrderScope(order, () =>
      gateway[operation.type as Operation['type']]({ order, amount, currency, idempotencyKey, ...origin }),
    );
  }

  private fail({ orderId, id }: Pending, message: string): Promise<void> {
    return transaction(async () => {
      await this.deps.orders.lock(orderId);
      const { count } = await db().salesPaymentTransaction.updateMany({
        where: { id, status: 'pending' },
        data: { status: 'failed', message },
      });
      if (count === 0) return;
      await this.deps.history.record(orderId, { comment: __('The payment provider refused: %1', message) });
    });
  }
}
