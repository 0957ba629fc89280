/** @api */
export interface PaymentTransaction {
  id: number;
  orderId: number;
  parentId: number | null;
  /** The invoice or credit memo that it paid. */
  documentId: number | null;
  type: 'authorization' | 'capture' | 'void' | 'refund';
  status: 'pending' | 'succeeded' | 'failed';
  amount: string;
  currency: string;
  reference: string | null;
  idempotencyKey: string;
  details: Record<string, unknown>;
  /** Why it failed, or why it is still pending. */
  message: string | null;
  createdAt: Date;
}

/** @api */
export interface PaymentReport {
  type: PaymentTransaction['type'];
  /** The provider's id. A second report of the same type and reference changes nothing. */
  reference: string;
  amount: string;
  currency: string;
  details?: Record<string, unknown>;
}

/**
 * `review`: it does not fit the order, so it is recorded for the merchant to look into.
 * `returned`: the order was canceled, so the money is being voided or refunded.
 * @api
 */
export type ReportOutcome = 'registered' | 'duplicate' | 'review' | 'returned';

/** @api */
export abstract class OrderPayments {
  /**
   * Takes note of what a provider says has happened, however often and in whatever order it says so.
   * An authorisation starts processing, a capture makes a paid invoice, and a refund makes a credit memo.
   * @throws ConflictError while another operation on the order awaits its answer. Report it again later.
   */
  abstract register(orderId: number, report: PaymentReport): Promise<ReportOutcome>;
  /** Oldest first. */
  abstract transactions(orderId: number): Promise<PaymentTransaction[]>;
  abstract findOrderId(paymentMethod: string, reference: string): Promise<number | undefined>;
}
