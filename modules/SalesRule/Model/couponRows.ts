import { db, isUniqueViolation, sql } from '#framework/db';
import { FieldError } from '#framework/error';
import type { SearchFields } from '#framework/webapi';
import type { CouponInput } from '../Api/Coupons';
import { findCoupon } from './usage';

const TIMES_USED = sql`(SELECT count(*) FROM salesrule_usage WHERE coupon_id = salesrule_coupon.coupon_id)`;

const fields: SearchFields = {
  coupon_id: { expression: sql`coupon_id`, type: 'number' },
  rule_id: { expression: sql`rule_id`, type: 'number' },
  code: { expression: sql`code` },
  is_primary: { expression: sql`is_primary::int`, type: 'number' },
  times_used: { expression: TIMES_USED, type: 'number' },
  created_at: { expression: sql`created_at`, type: 'date' },
};

export const COUPONS = {
  from: sql`salesrule_coupon`,
  columns: sql`
    coupon_id AS "couponId", rule_id AS "ruleId", code, usage_limit AS "usageLimit", is_primary AS "isPrimary",
    usage_per_customer AS "usagePerCustomer", created_at AS "createdAt", ${TIMES_USED} AS "timesUsed"`,
  fields,
};

/** @throws FieldError on `field` if another coupon has the code. */
export async function writeCoupon(
  data: Omit<CouponInput, 'couponId'>,
  couponId: number | undefined,
  field: string,
): Promise<number> {
  const taken = new FieldError(field, 'The coupon code "%1" is already in use.', data.code);
  const namesake = await findCoupon(data.code);
  if (namesake && namesake.couponId !== couponId) throw taken;
  const table = db().salesRuleCoupon;
  try {
    return (await (couponId ? table.update({ where: { couponId }, data }) : table.create({ data }))).couponId;
  } catch (error) {
    throw isUniqueViolation(error) ? taken : error;
  }
}
