import type { Creditmemo, DocumentFigures, DocumentRequest } from './documents';

/** Amounts are in the base currency. @api */
export interface RefundRequest extends DocumentRequest {
  /** Refunds from this invoice only. An online refund needs it if several invoices are paid. */
  invoiceId?: number;
  /** Whether the payment provider sends the money back. Otherwise the refund is only noted. */
  online?: boolean;
  /** Before discount, and with tax if the order shows prices with tax. The default is all that is left. */
  shippingAmount?: string;
  /** Untaxed: refunded on top of the items. */
  adjustmentPositive?: string;
  /** Untaxed: kept back. */
  adjustmentNegative?: string;
  /** The order items whose refunded units go back on sale. */
  returnToStock?: readonly number[];
}

/** Every method throws a UserError if it cannot be done. Refunding online must not be inside a transaction. @api */
export abstract class Refunds {
  /** It gives the figures even if their total is more than can be refunded. */
  abstract preview(orderId: number, request?: RefundRequest): Promise<DocumentFigures>;
  abstract create(orderId: number, request?: RefundRequest): Promise<Creditmemo>;
}
