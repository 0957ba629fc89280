import type { ActionNote, DocumentFigures, DocumentRequest, Invoice } from './documents';

/** @api */
export interface InvoiceRequest extends DocumentRequest {
  /**
   * `online` takes the money from the order's authorisation, `offline` says that it has arrived some other way,
   * and `not_capture` leaves the invoice open. The default is `online` if there is an authorisation, else `offline`.
   */
  capture?: 'online' | 'offline' | 'not_capture';
}

/** Every method throws a UserError if it cannot be done. Capturing online must not be inside a transaction. @api */
export abstract class Invoicing {
  abstract preview(orderId: number, request?: InvoiceRequest): Promise<DocumentFigures>;
  abstract create(orderId: number, request?: InvoiceRequest): Promise<Invoice>;
  /** Pays an open invoice: online if the order has an authorisation, else by noting that the money has arrived. */
  abstract capture(invoiceId: number, note?: ActionNote): Promise<Invoice>;
  /** Cancels an open invoice, so that its items can be invoiced again. */
  abstract cancel(invoiceId: number, note?: ActionNote): Promise<Invoice>;
}
