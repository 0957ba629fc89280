import { cachedValue } from '#framework/cache';
import { db } from '#framework/db';
import type { CartRule } from '../Api/CartRules';

export const SALES_RULE_TAG = 'salesrule';

export async function readRules(where: {
  isActive?: boolean;
  ruleId?: { in: number[] };
}): Promise<CartRule[]> {
  const rows = await db().salesRule.findMany({ where, orderBy: [{ sortOrder: 'asc' }, { ruleId: 'asc' }] });
  return rows.map((row) => ({
    ...(row as unknown as CartRule),
    discountAmount: row.discountAmount.toFixed(),
    discountQty: row.discountQty.toFixed(),
  }));
}

/** In the order in which they apply, and without their codes. */
export const activeRules = cachedValue([SALES_RULE_TAG], () => readRules({ isActive: true }));
