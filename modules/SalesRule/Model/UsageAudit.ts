import { findingsOf, type Audit } from '#framework/audit';
import { sql } from '#framework/db';

/** Limits are not checked, because a merchant may lower one below what has been used. */
export default class UsageAudit implements Audit {
  readonly claim = 'Coupons and cart rules are counted once for each order that used them';

  findings(): Promise<string[]> {
    return findingsOf(sql`
      WITH used AS (
        SELECT id AS order_id, (applied ->> 'ruleId')::int AS rule_id, true AS is_used
        FROM sales_order, jsonb_array_elements(applied_rules) applied WHERE state <> 'canceled'
      )
      SELECT format(
        CASE WHEN is_used THEN 'Order %s used "%s", but is not counted.'
          ELSE 'Order %s is counted for "%s", but did not use it or is canceled.' END,
        increment_id, salesrule.name) AS finding
      FROM used FULL JOIN salesrule_usage counted USING (order_id, rule_id)
      JOIN salesrule USING (rule_id)
      JOIN sales_order ON sales_order.id = order_id
      WHERE is_used IS NULL OR counted.order_id IS NULL ORDER BY order_id, rule_id`);
  }
}
