import { db } from '#framework/db';
import type { Prisma } from '#prisma';
import type { DocumentFigures, DocumentHead, SalesDocument } from '../../Api/documents';
import type { Order } from '../../Api/Order';
import type { PaymentTransaction } from '../../Api/OrderPayments';
import type { OrderDocuments } from '../../Api/SalesDocuments';
import { withDecimalStrings } from '../readOrders';

interface Cancellation extends DocumentHead, DocumentFigures {
  kind: 'cancellation';
}

/** An order with everything that has happened to it. */
export interface OrderFile extends OrderDocuments {
  order: Order;
  cancellations: Cancellation[];
  transactions: PaymentTransaction[];
}

export async function readDocuments(
  where: Prisma.SalesDocumentWhereInput,
): Promise<(SalesDocument | Cancellation)[]> {
  const byId = { orderBy: { id: 'asc' } } as const;
  const rows = await db().salesDocument.findMany({ where, ...byId, include: { items: byId, tracks: byId } });
  return rows.map(
    (row) => ({ ...withDecimalStrings(row), items: row.items.map(withDecimalStrings) }) as SalesDocument,
  );
}

export async function documentsOf(orderId: number): Promise<Omit<OrderFile, 'order' | 'transactions'>> {
  const documents = await readDocuments({ orderId });
  return {
    invoices: documents.filter((document) => document.kind === 'invoice'),
    shipments: documents.filter((document) => document.kind === 'shipment'),
    creditmemos: documents.filter((document) => document.kind === 'creditmemo'),
    cancellations: documents.filter((document) => document.kind === 'cancellation'),
  };
}

export async function transactionsOf(orderId: number): Promise<PaymentTransaction[]> {
  const rows = await db().salesPaymentTransaction.findMany({
    where: { orderId },
    orderBy: { id: 'asc' },
    omit: { intent: true },
  });
  return rows.map(withDecimalStrings) as PaymentTransaction[];
}

/** Lock the order first if anything is to be decided from it. */
export async function fileOf(order: Order): Promise<OrderFile> {
  return { order, ...(await documentsOf(order.id)), transactions: await transactionsOf(order.id) };
}
