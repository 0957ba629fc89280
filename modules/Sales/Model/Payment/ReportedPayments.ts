import { randomUUID } from 'node:crypto';
import { db, queryOne, sql, transaction } from '#framework/db';
import type { Deps } from '#framework/di';
import { __ } from '#framework/i18n';
import { Decimal } from '#modules/Directory/Api/money';
import type { Prisma } from '#prisma';
import { visibleItems } from '../../Api/Order';
import { OrderHistory } from '../../Api/OrderHistory';
import { OrderPayments } from '../../Api/OrderPayments';
import type { PaymentReport, PaymentTransaction, ReportOutcome } from '../../Api/OrderPayments';
import { Orders } from '../../Api/Orders';
import { ORDER_TRANSITIONS } from '../../Api/orderStates';
import { qtyToInvoice } from '../../Api/quantities';
import { fileOf, transactionsOf, type OrderFile } from '../Document/OrderFile';
import { assertSettled } from '../Document/orderRules';
import { invoiceFigures } from '../Figures/billing';
import { creditmemoFigures, refundable } from '../Figures/refunding';
import { withDecimalStrings } from '../readOrders';
import GatewayOperations, { summaryOf, type Intent } from './GatewayOperations';
import { amountLeft, succeeded } from './transactions';

const note = { notify: true };

function captureIntent(file: OrderFile, amount: Decimal): Intent | undefined {
  const open = file.invoices.find((invoice) => invoice.state === 'open' && amount.eq(invoice.baseGrandTotal));
  if (open) return { action: 'pay', invoiceId: open.id, note };
  if (!visibleItems(file.order).some((item) => qtyToInvoice(item).gt(0))) return undefined;
  const figures = invoiceFigures(file, {});
  return amount.eq(figures.baseGrandTotal) ? { action: 'invoice', figures, note } : undefined;
}

/** A provider does not say which goods a refund is for, so anything short of all that is left is an adjustment. */
function refundIntent(file: OrderFile, amount: Decimal, capture?: PaymentTransaction): Intent | undefined {
  if (!capture?.documentId) return undefined;
  const source = refundable(file, capture.documentId);
  if (amount.gt(source.total)) return undefined;
  const goods = amount.eq(source.total) ? {} : { items: [], shippingAmount: '0' };
  const gap = amount.minus(creditmemoFigures(file.order, source, goods).baseGrandTotal);
  const figures = creditmemoFigures(file.order, source, {
    ...goods,
    [gap.lt(0) ? 'adjustmentNegative' : 'adjustmentPositive']: gap.abs().toString(),
  });
  return { action: 'creditmemo', figures, invoiceId: capture.documentId, note };
}

function parentOf(file: OrderFile, { type, amount }: PaymentReport): PaymentTransaction | undefined {
  if (type === 'authorization') return undefined;
  const candidates = succeeded(file, type === 'refund' ? 'capture' : 'authorization');
  return candidates.find((candidate) => amountLeft(file, candidate).gte(amount));
}

export default class ReportedPayments extends OrderPayments {
  static inject = { orders: Orders, history: OrderHistory, operations: GatewayOperations };
  constructor(private readonly deps: Deps<typeof ReportedPayments>) {
    super();
  }

  transactions(orderId: number): Promise<PaymentTransaction[]> {
    return transactionsOf(orderId);
  }

  async findOrderId(paymentMethod: string, reference: string): Promise<number | undefined> {
    const row = await queryOne<{ id: number }>(sql`
      SELECT o.id FROM sales_payment_transaction t JOIN sales_order o ON o.id = t.order_id
      WHERE t.reference = ${reference} AND o.payment_method = ${paymentMethod} LIMIT 1`);
    return row?.id;
  }

  register(orderId: number, given: PaymentReport): Promise<ReportOutcome> {
    const report = { ...given, currency: given.currency.toUpperCase() };
    return transaction(async () => {
      const file = await fileOf(await this.deps.orders.lock(orderId));
      // An authorisation that is reported after its own capture is old news.
      const same = report.type === 'authorization' ? ['authorization', 'capture'] : [report.type];
      if (
        file.transactions.some(({ type, reference }) => same.includes(type) && reference === report.reference)
      ) {
        return 'duplicate';
      }
      const ours = file.transactions.find(
        ({ type, status, amount }) =>
          type === report.type && status === 'pending' && new Decimal(amount).eq(report.amount),
      );
      if (ours) {
        await this.deps.operations.complete(ours, report);
        return 'registered';
      }
      assertSettled(file);
      return this.apply(file, await this.store(file, report));
    });
  }

  private async store(file: OrderFile, report: PaymentReport): Promise<PaymentTransaction> {
    const { type, reference, amount, currency, details = {} } = report;
    const row = await db().salesPaymentTransaction.create({
      data: {
        ...{ type, reference, amount, currency },
        orderId: file.order.id,
        parentId: parentOf(file, report)?.id,
        status: 'succeeded',
        idempotencyKey: randomUUID(),
        details: details as Prisma.InputJsonObject,
      },
    });
    await this.deps.history.record(file.order.id, { comment: summaryOf(report) });
    return withDecimalStrings(row) as PaymentTransaction;
  }

  private async apply(file: OrderFile, reported: PaymentTransaction): Promise<ReportOutcome> {
    const { order } = file;
    const amount = new Decimal(reported.amount);
    if (reported.type === 'void') return 'registered';
    if (order.state === 'canceled' && reported.type !== 'refund') {
      await this.deps.operations.giveBack(file, reported);
      return 'returned';
    }
    if (reported.currency !== order.baseCurrencyCode) return this.review(file);
    if (reported.type === 'authorization') {
      if (!amount.eq(order.baseGrandTotal)) return this.review(file);
      if (['new', 'pending_payment'].includes(order.state)) {
        await this.deps.history.record(order.id, { state: 'processing' });
      }
      return 'registered';
    }

    const parent = file.transactions.find(({ id }) => id === reported.parentId);
    const intent =
      reported.type === 'capture' ? captureIntent(file, amount) : refundIntent(file, amount, parent);
    if (!intent) return this.review(file);
    const documentId = await this.deps.operations.carryOut(order, intent);
    await db().salesPaymentTransaction.update({ where: { id: reported.id }, data: { documentId } });
    return 'registered';
  }

  private async review({ order }: OrderFile): Promise<ReportOutcome> {
    await this.deps.history.record(order.id, {
      state: ORDER_TRANSITIONS[order.state].includes('payment_review') ? 'payment_review' : undefined,
      comment: __('That amount does not fit this order. Check it with the payment provider.'),
    });
    return 'review';
  }
}
