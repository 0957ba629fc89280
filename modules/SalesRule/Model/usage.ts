import { createHash } from 'node:crypto';
import { execute, query, queryOne, sql, type Sql } from '#framework/db';
import type { Cart } from '#modules/Quote/Api/Cart';
import type { CartRule } from '../Api/CartRules';

export interface StoredCoupon {
  couponId: number;
  ruleId: number;
  code: string;
  usageLimit: number | null;
  usagePerCustomer: number | null;
}

/** Guests are known by their address. It is hashed, so that this table holds no readable personal data. */
function emailHash({ customerEmail, billingAddress }: Cart): string | null {
  const email = (customerEmail ?? billingAddress?.email)?.trim().toLowerCase();
  return email ? createHash('sha256').update(email).digest('hex') : null;
}

function byShopper(cart: Cart): Sql {
  return sql`(customer_id = ${cart.customerId} OR email_hash = ${emailHash(cart)})`;
}

export function findCoupon(code: string | null): Promise<StoredCoupon | undefined> {
  if (!code || code.includes('\0')) return Promise.resolve(undefined);
  return queryOne(sql`
    SELECT coupon_id AS "couponId", rule_id AS "ruleId", code, usage_limit AS "usageLimit",
      usage_per_customer AS "usagePerCustomer"
    FROM salesrule_coupon WHERE lower(code) = lower(${code.trim()})`);
}

/** Which of the coupon's own limits this cart would pass. */
export async function reachedLimit(
  cart: Cart,
  rule: CartRule,
  coupon: StoredCoupon,
): Promise<'all' | 'shopper' | undefined> {
  const limit = coupon.usageLimit || rule.usesPerCoupon;
  if (!limit && !coupon.usagePerCustomer) return undefined;
  const [uses = { everybody: 0, own: 0 }] = await query<{ everybody: number; own: number }>(sql`
    SELECT count(*) AS everybody, count(*) FILTER (WHERE ${byShopper(cart)}) AS own
    FROM salesrule_usage WHERE coupon_id = ${coupon.couponId}`);
  if (limit && uses.everybody >= limit) return 'all';
  return coupon.usagePerCustomer && uses.own >= coupon.usagePerCustomer ? 'shopper' : undefined;
}

/** The rules that this shopper has used as often as they may. */
export async function usedUpRules(cart: Cart, rules: readonly CartRule[]): Promise<CartRule[]> {
  const limited = rules.filter(({ usesPerCustomer }) => usesPerCustomer > 0);
  if (limited.length === 0 || (cart.customerId === null && !emailHash(cart))) return [];
  const rows = await query<{ id: number; uses: number }>(sql`
    SELECT rule_id AS id, count(*) AS uses FROM salesrule_usage
    WHERE rule_id = ANY(${limited.map(({ ruleId }) => ruleId)}) AND ${byShopper(cart)} GROUP BY rule_id`);
  return limited.filter((rule) =>
    rows.some(({ id, uses }) => id === rule.ruleId && uses >= rule.usesPerCustomer),
  );
}

/** Orders that use the same limited rule take turns until they commit. Locks are taken in key order. */
export async function lockRules(ruleIds: readonly number[]): Promise<void> {
  if (ruleIds.length === 0) return;
  await execute(
    sql`SELECT 1 FROM salesrule WHERE rule_id = ANY(${ruleIds}) ORDER BY rule_id FOR NO KEY UPDATE`,
  );
}

export async function recordUsage(orderId: number, cart: Cart, ruleIds: readonly number[]): Promise<void> {
  if (ruleIds.length === 0) return;
  await execute(sql`
    INSERT INTO salesrule_usage (order_id, rule_id, coupon_id, customer_id, email_hash)
    SELECT ${orderId}, salesrule.rule_id, coupon_id, ${cart.customerId}::int, ${emailHash(cart)}::text
    FROM salesrule
    LEFT JOIN salesrule_coupon coupon ON coupon.rule_id = salesrule.rule_id AND lower(code) = lower(${cart.couponCode})
    WHERE salesrule.rule_id = ANY(${ruleIds})`);
}
