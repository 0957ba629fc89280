import { sum, type Decimal } from '#modules/Directory/Api/money';
import type { PaymentTransaction } from '../../Api/OrderPayments';
import type { OrderFile } from '../Document/OrderFile';

type File = Pick<OrderFile, 'transactions'>;

/** The pending capture or refund, if any, that a document is waiting for. */
export function awaitedTransaction({ transactions }: File): PaymentTransaction | undefined {
  return transactions.find(({ status, type, parentId }) => {
    const parent = transactions.find(({ id }) => id === parentId);
    const refundsInvoice = type === 'refund' && typeof parent?.documentId === 'number';
    return status === 'pending' && (type === 'capture' || refundsInvoice);
  });
}

export function succeeded({ transactions }: File, type: PaymentTransaction['type']): PaymentTransaction[] {
  return transactions.filter(
    (transaction) => transaction.type === type && transaction.status === 'succeeded',
  );
}

/** What can still be captured of an authorisation, or refunded of a capture. */
export function amountLeft({ transactions }: File, parent: PaymentTransaction): Decimal {
  const children = transactions.filter(
    ({ parentId, status }) => parentId === parent.id && status !== 'failed',
  );
  return sum([parent.amount]).minus(sum(children.map(({ amount }) => amount)));
}

export function captureOf(file: File, invoiceId: number | undefined): PaymentTransaction | undefined {
  return succeeded(file, 'capture').find(({ documentId }) => documentId === invoiceId);
}
