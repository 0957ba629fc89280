import { findingsOf, type Audit } from '#framework/audit';
import { sql } from '#framework/db';

export default class UnansweredPayments implements Audit {
  readonly claim = 'No order has waited over an hour for its payment provider';
  readonly remedy = 'Open the order, and settle it under Transactions.';

  findings(): Promise<string[]> {
    return findingsOf(sql`
      SELECT format('Order %s has had no answer to its %s of %s %s.', increment_id, type,
        trim_scale(amount), currency) AS finding
      FROM sales_payment_transaction t JOIN sales_order o ON o.id = order_id
      WHERE t.status = 'pending' AND t.created_at < now() - interval '1 hour' ORDER BY t.id`);
  }
}
