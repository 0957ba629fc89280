import type { DocumentFigures, DocumentRequest } from '../../Api/documents';
import { visibleItems } from '../../Api/Order';
import { qtyToCancel, qtyToInvoice } from '../../Api/quantities';
import { chooseLines, chooseSomeLines } from '../Document/chooseLines';
import type { OrderFile } from '../Document/OrderFile';
import { ALL, NONE, orderEntry, type Balance } from './balance';
import { takeFigures } from './takeFigures';

function unbilled({ order, invoices, cancellations }: OrderFile): Balance {
  const standing = invoices.filter(({ state }) => state !== 'canceled');
  return { plus: [orderEntry(order)], minus: [...standing, ...cancellations] };
}

/** Shipping and fees go whole on the first invoice. */
export function invoiceFigures(file: OrderFile, request: DocumentRequest): DocumentFigures {
  const lines = chooseSomeLines(file.order, request.items, qtyToInvoice);
  return takeFigures(file.order, unbilled(file), { lines, shipping: ALL, takesFees: true });
}

/** Shipping and fees stay owed while shipped goods await their invoice. */
export function cancellationFigures(file: OrderFile): DocumentFigures {
  const lines = chooseLines(file.order, undefined, qtyToCancel);
  const isLast = visibleItems(file.order).every((item) => qtyToCancel(item).eq(qtyToInvoice(item)));
  return takeFigures(file.order, unbilled(file), { lines, shipping: isLast ? ALL : NONE, takesFees: isLast });
}
